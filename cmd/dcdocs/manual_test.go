package main

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/rogpeppe/go-internal/txtar"
)

// step matches a block of commands, or a block that follows the name of its file.
var step = regexp.MustCompile("(?s)(?:`([^`\\s]+)`:\n\n)?```(\\w+)\n(.*?)```")

// followManual does what a page says up to a heading, less the commands that do not end, and then
// runs a script of checks.
func followManual(t *testing.T, page, end, checks string) {
	t.Parallel()
	whole, err := txtar.ParseFile(filepath.Join("..", "..", "docs", page))
	if err != nil {
		t.Fatal(err)
	}
	text, _, found := strings.Cut(string(whole.Comment), end)
	if !found {
		t.Fatalf("%s has no heading %q", page, end)
	}
	var script strings.Builder
	var files []txtar.File
	for _, match := range step.FindAllStringSubmatch(text, -1) {
		if file := match[1]; match[2] != "sh" {
			files = append(files, txtar.File{Name: "given/" + file, Data: []byte(match[3])})
			script.WriteString("cp $WORK/given/" + file + " " + file + "\n")
			continue
		}
		for line := range strings.Lines(match[3]) {
			if strings.HasPrefix(line, "cd ") {
				script.WriteString(line)
			} else if !strings.HasPrefix(line, "dcdocs serve") {
				script.WriteString("exec " + line + "! stderr warning\n")
			}
		}
	}
	dir := t.TempDir()
	steps := txtar.Format(&txtar.Archive{Comment: []byte(script.String() + checks), Files: files})
	if err := txtar.Write(&txtar.Archive{Files: []txtar.File{{Name: "steps.txtar", Data: steps}}}, dir); err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{Dir: dir})
}

func TestManualLeadsFromAProfileToASiteInTwoLanguages(t *testing.T) {
	followManual(t, "dctap.md", "## The columns", `
grep 'Binding' public/index.html
grep 'Copy it from the title page' public/index.html
grep '<title>Profil des livres' public/fr/index.html
grep 'Reliure' public/fr/index.html
grep 'Recopiez-le' public/fr/index.html
grep 'sh:targetClass bibo:Book' public/downloads/all.ttl
`)
}

func TestManualLeadsFromASheetToASite(t *testing.T) {
	followManual(t, "spreadsheets.md", "## Plain headings", `
grep 'A book of maps' public/terms/kinds/atlas.html
grep 'Livre' public/fr/terms/kinds/atlas.html
`)
}
