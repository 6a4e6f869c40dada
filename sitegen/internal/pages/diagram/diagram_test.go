package diagram

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func sample(labels ...string) *Diagram {
	name := func(i int) Name { return Name{Label: labels[i%len(labels)], Href: "t" + strconv.Itoa(i)} }
	coded := name(3)
	coded.Code, coded.Deprecated = "ex:code", true
	rows := []Line{{Name: name(1), Types: []Name{name(2), coded}, Count: "0..1"}, {Name: coded}}
	return &Diagram{
		Title: labels[0],
		Boxes: []Box{
			{Look: Centre, Names: []Name{name(0)}, Rows: rows}, {Names: []Name{coded}},
			{Look: Outside, Names: []Name{{Label: labels[0]}}}, {Caption: labels[0], Names: []Name{name(1), name(2)}},
		},
		Edges: []Edge{
			{From: 0, To: 1, Kind: Inheritance, Meaning: "Subclasses"},
			{From: 0, To: 2, Lines: []Line{{Name: name(4), Count: "1"}, {Name: name(5), Inverse: true}}},
			{From: 1, To: 1, Lines: []Line{{Name: name(6)}}}, {From: 2, To: 3, Kind: Dashed},
		},
	}
}

func printed(d *Diagram) string { return string(new(Layouts).Append(nil, d)) }

func TestTheTextAlternativeReadsOutTheLines(t *testing.T) {
	got := printed(sample("Work", "title", "Text", "Book", "author", "wrote", "cites"))
	want := "<desc>Work – Subclasses: Book; author: Work. Book – cites: Book. Work – Work: title, Text.</desc>"
	if !strings.Contains(got, want) {
		t.Errorf("%s\nlacks %s", got, want)
	}
}

func TestTextStaysTextInAFile(t *testing.T) {
	d := sample(`</text><script>"&'`, "a\x01b")
	d.Boxes[1].Names[0].Href = `x" onclick="y`
	decoder := xml.NewDecoder(bytes.NewReader(new(Layouts).File(d, "en")))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			t.Fatal(err)
		}
		isUnwanted := func(a xml.Attr) bool { return a.Name.Local == "onclick" || a.Name.Local == "class" }
		e, _ := token.(xml.StartElement)
		if e.Name.Local == "script" || slices.ContainsFunc(e.Attr, isUnwanted) {
			t.Errorf("the file has %v", e)
		}
	}
}

func TestLongNamesWrapOrAreGivenWholeAsTitles(t *testing.T) {
	for label, want := range map[string][]string{
		"Location, Period, or Jurisdiction": {"Location, Period,", "or Jurisdiction"},
		"AVeryLongNameWithoutAnySpace too":  {"AVeryLongNameWithoutAnySpace", "too"},
		"アクセス権に関する情報の記述":                    {"アクセス権に関する", "情報の記述"},
		"": {""},
	} {
		if got := nameFont.wrap(nil, label, wrapWidth); !slices.Equal(got, want) {
			t.Errorf("%q wraps as %q, want %q", label, got, want)
		}
	}
	long := strings.Repeat("word", 40)
	if got := printed(sample("A", long)); !strings.Contains(got, `<a href="t1"><title>`+long+"</title>") ||
		!strings.Contains(got, "…</a>") {
		t.Errorf("a long name is not cut short, or has no title: %s", got)
	}
}

func TestRightToLeftMirrorsEveryBox(t *testing.T) {
	boxes := func(rightToLeft bool) (width int, all [][2]int) {
		d := sample("A", "Bb", "Ccc")
		d.RightToLeft = rightToLeft
		width, _ = strconv.Atoi(regexp.MustCompile(`width="(\d+)"`).FindStringSubmatch(printed(d))[1])
		for _, m := range regexp.MustCompile(`x="(\d+)" y="\d+" width="(\d+)"`).FindAllStringSubmatch(printed(d), -1) {
			x, _ := strconv.Atoi(m[1])
			w, _ := strconv.Atoi(m[2])
			all = append(all, [2]int{x, x + w})
		}
		return width, all
	}
	width, plain := boxes(false)
	_, mirrored := boxes(true)
	if len(plain) != 5 {
		t.Fatalf("found %d rectangles", len(plain))
	}
	for i, box := range plain {
		if want := [2]int{width - box[1], width - box[0]}; mirrored[i] != want {
			t.Errorf("rectangle %d spans %v, want %v", i, mirrored[i], want)
		}
	}
}
