package sitegen_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// checkOldSite returns the addresses that would break, and the configuration that is suggested.
func checkOldSite(t *testing.T, dir, oldSite string) (lost []string, mending string) {
	t.Helper()
	var out bytes.Buffer
	problems, err := sitegen.Check(sitegen.CheckOptions{
		Input: sitegen.Input{Paths: []string{dir}}, OldSite: oldSite, Stdout: &out,
	})
	if err != nil {
		t.Fatal(err, problems)
	}
	for _, p := range problems {
		if strings.HasPrefix(p.Code, "redirect-") {
			lost = append(lost, p.Message)
		} else if p.Code == "old-address" {
			lost = append(lost, strings.Split(p.Message, `"`)[1])
		}
	}
	if _, after, found := strings.Cut(out.String(), "\n# For "); found {
		_, mending, _ = strings.Cut(after, "\n")
	}
	slices.Sort(lost)
	return lost, mending
}

func addToConfig(t *testing.T, dir, lines string) {
	t.Helper()
	config := filepath.Join(dir, "dcdocs.yaml")
	testkit.WriteFile(t, config, testkit.ReadFile(t, config)+lines)
}

func TestCheckSuggestsLinesThatMendAnOldFolder(t *testing.T) {
	old := testkit.Folder(t, `-- index-en.html --
<h2 id="menu"></h2><a name=ex_Boat></a><p id="Boat"><p id="ex_print"><p id=E21>
-- index-fr.html --
<p id="ex_Boat">
-- c/Boat.html --
-- c/E21_Person.html --
-- c/Boat.json --
-- ontology.ttl --
-- gone.html --
-- style.css --
-- .git/a.html --
`)
	dir := testkit.Project(t, movingBoats)
	lost, mending := checkOldSite(t, dir, old)
	same(t, len(lost), 12)
	same(t, mending, `anchors:
  - {from: "{prefix}_{name}"} # 3
  - {from: "{code}"} # 1
redirects:
  - {from: "c/{name}.html"} # 2
  - {from: "index-{lang}.html"} # 2
  - {from: "c/{name}.json"} # 1
  - {from: "ontology.ttl"} # 1
`)
	addToConfig(t, dir, mending)
	lost, mending = checkOldSite(t, dir, old)
	same(t, fmt.Sprint(lost, mending), "[gone.html index-en.html#menu]")
}

func TestCheckReadsAListOfAddresses(t *testing.T) {
	list := filepath.Join(t.TempDir(), "old.txt")
	testkit.WriteFile(t, list, "# a comment\r\n#Boat\nhttp://example.org/site#ex%5FBoat\n/site/list?x=1#ship\nfr/#E21\n"+
		"terms/ex/Boat\n\nhttps://example.com/site/\n#gone\n")
	for _, more := range []string{"", "page_size: 1\n"} {
		lost, _ := checkOldSite(t, testkit.Project(t, movedBoats+more), list)
		same(t, lost, "[#gone https://example.com/site/]")
	}
	lost, _ := checkOldSite(t, testkit.Project(t, movingBoats+"anchors: [{from: a, to: nowhere}]\n"), list)
	holds(t, fmt.Sprint(lost), `"a" cannot lead to "nowhere"`)
}

func configInManual(t *testing.T, page, opening string) string {
	t.Helper()
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", page))
	return regexp.MustCompile("(?s)```yaml\n(" + opening + ".*?)```").FindStringSubmatch(manual)[1]
}
