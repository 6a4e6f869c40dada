package translation

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestExtractLosesNothing(t *testing.T) {
	s, _ := open(t, tools+french+"# Ours.\nmsgid \"\"\nmsgstr \"X-Generator: Poedit\\n\"\n\n"+
		entry("ex:saw label", "Saw", "Scie", "# Not égoïne.", "#, no-wrap")+
		entry("saw label", "Saw", "Lame", "# Twice.")+
		entry("ex:saw definition", "Cuts trees.", "Coupe les arbres.")+
		entry("ex:saw comment", "Mind your fingers.", "", "# Ask first.")+
		entry("ex:axe label", "Axe", "Hache", "# Feminine.")+
		entry("ex:adze label", "Adze", "Herminette")+entry("ex:adze label", "Adze", "Erminette")+entry("ex:awl label", "Awl", "")+
		"msgid \"tool\"\nmsgid_plural \"tools\"\nmsgstr[0] \"outil\"\nmsgstr[1] \"outils\"\n")
	_, text := extractFrench(t, s)
	wantPieces(t, text, "# Ours.\n", "X-Generator: Poedit", "# Ask first.\n", `#~ msgstr "Herminette"`, "# Other translation: Erminette\n", `#~ msgstr[1] "outils"`,
		"# Not égoïne.\n# Twice.\n# Other translation: Lame\n#. "+ex+"saw\n#. Definition: Cuts wood.\n#, no-wrap\n"+entry("ex:saw label", "Saw", "Scie"),
		"#| msgid \"Cuts trees.\"\n"+entry("ex:saw definition", "Cuts wood.", "Coupe les arbres."))
	if strings.Contains(text, "Awl") {
		t.Error("an empty entry of a removed term is kept")
	}

	_, text = extractFrench(t, edit(t, "vocab/v.ttl", "Cuts wood.", "Cuts timber."))
	wantPieces(t, text, `#| msgid "Cuts trees."`) // still what the translation was made from

	_, text = extractFrench(t, edit(t, "vocab/v.ttl", "\nex:axe", "\n# ex:axe"))
	wantPieces(t, text, "# Feminine.\n", `#~ msgstr "Hache"`)
	s, text = extractFrench(t, edit(t, "vocab/v.ttl", "# ex:axe", "ex:axe"))
	wantPieces(t, text, "# Feminine.\n#. "+ex+"axe\n"+entry("ex:axe label", "Axe", "Hache"))
	wantEntries(t, s, "fr saw label: Scie", "fr axe label: Hache", "fr saw definition: Coupe les arbres. (outdated)")
}

func TestTablesCarryEverything(t *testing.T) {
	s, _ := open(t, tools+french+entry("ex:saw label", "Saw", "=Scie", "# One.", "#", "# Two.")+
		entry("ex:saw definition", "Cuts trees.", "Coupe\nles \"arbres\".")+entry("ex:axe label", "Axe", "Hache", "#, fuzzy"))
	want := catalogOf(t, s, "fr")
	var delimited, workbook bytes.Buffer
	if err := errors.Join(s.WriteDelimited(&delimited, "fr", ','), s.WriteWorkbook(&workbook, "fr")); err != nil {
		t.Fatal(err)
	}
	for name, data := range map[string]string{"a.csv": delimited.String(), "a.xlsx": workbook.String()} {
		empty, _ := open(t, tools)
		testkit.WriteFile(t, name, data)
		wantProblems(t, s.CheckReplaceable(name, "fr"))
		wantProblems(t, empty.CheckReplaceable(name, "fr"), name+`:2…"Hache" is not in the catalog`)
		for _, into := range []*Set{empty, s} {
			merged, _, problems := into.Import(name, project.Translation{}, false)
			if wantProblems(t, problems); catalogOf(t, merged, "fr") != want {
				t.Errorf("%s comes back as\n%s\nwant\n%s", name, catalogOf(t, merged, "fr"), want)
			}
		}
	}
}

func TestImport(t *testing.T) {
	s, _ := open(t, tools+french+entry("ex:saw label", "Saw", "Scie")+entry("ex:saw definition", "Cuts trees.", "Coupe les arbres.")+`-- in.csv --
term,label_fr,definition_fr,label_de-AT
saw,Lame,Coupe le bois.,Säge
-- in.po --
msgid ""
msgstr "Language: fr\nX-Origin: model-translated\nLast-Translator: A model\n"
`+entry("ex:axe label", "Axe", "Hache")+entry("ex:saw label", "Old saw", "Vieille scie"))

	merged, tags, problems := s.Import("in.csv", project.Translation{}, false)
	wantProblems(t, problems, `in.csv:2…"Coupe le bois." here…which is outdated…--replace`,
		`in.csv:2…"Lame" here, and "Scie" at translations/fr.po:1, which is used…--replace`)
	wantEntries(t, merged, "fr saw label: Scie", "fr saw definition: Coupe les arbres. (outdated)", "de-AT saw label: Säge")
	if wantPieces(t, catalogOf(t, merged, "fr"), otherTranslation+"Lame", otherTranslation+"Coupe le bois."); !slices.Equal(tags, []string{"de-AT", "fr"}) {
		t.Errorf("languages %v", tags)
	}

	merged, _, problems = s.Import("in.csv", project.Translation{Language: "fr"}, true)
	wantProblems(t, problems, `fr.po:1…"Scie" here, and "Lame" at in.csv:2, which is used`)
	wantEntries(t, merged, "fr saw label: Lame", "fr saw definition: Coupe le bois.")
	wantPieces(t, catalogOf(t, merged, "fr"), otherTranslation+"Scie")

	if _, tags, _ = s.Import("in.csv", project.Translation{Language: "de"}, false); !slices.Equal(tags, []string{"de"}) {
		t.Errorf("languages %v", tags)
	}
	_, _, problems = s.Import("in.po", project.Translation{Language: "it"}, false)
	wantProblems(t, problems, "error: the file has no translations into it…it is in fr")

	merged, _, problems = s.Import("in.po", project.Translation{}, true)
	wantProblems(t, problems, `"Vieille scie" here, and "Scie" at…of an earlier wording`)
	merged, _ = extractFrench(t, merged)
	if got := merged.Catalog("fr").Credits(); !slices.Equal(got, []Credit{{Credit: "A model", Machine: true}}) {
		t.Errorf("credits %v", got)
	}
}
