package translation

import (
	"strings"
	"testing"
)

func TestLayouts(t *testing.T) {
	for _, file := range []string{
		"a.csv --\nterm,field,source (en),translation (fr)\nex:saw,label,Saw,Scie\nex:saw,definition,Cuts.,Coupe.",
		"a.csv --\nOur terms\n\nFR;Field;EN;IRI\nScie;Label;Saw;<" + ex + "saw>\n\nCoupe.;rdfs:comment;Cuts.;" + ex + "saw",
		"a.tsv --\nTerm\tField\tLanguage\tSource\tText\nsaw\tprefLabel\tfr_FR\tSaw\tScie\nsaw\tskos:definition\tFrench\tCuts.\tCoupe.",
		"terms_fr.csv --\nlocation,source,target,id,fuzzy,context\n,Saw,Scie,,False,ex:saw label\n,Cuts.,Coupe.,,False,ex:saw definition",
		"a.csv --\nterm_localName,label_en,label_fr,label_de,rdfs_comment_en,rdfs_comment_fr\nsaw,Saw,Scie,,Cuts.,Coupe.",
		"a.csv --\nProperty,Label,Label (French),Definition,définition,fr definition\nsaw,Saw,Scie,Cuts.,,Coupe.",
		"fr/a.csv --\nterm,label,rdfs:comment@en,rdfs:comment\nsaw,Scie,Cuts.,Coupe.",
		"a.csv --\nterm,field,source（en）,translation（fr）\nsaw,ｌａｂｅｌ,Saw,Scie\nsaw,definition,Cuts.,Coupe.",
		"a.ttl --\n" + prefixes + `ex:saw skos:prefLabel "Scie"@fr; skos:definition "Cuts."@en, "Coupe."@fr; a rdfs:Class .`,
		"a.ttl --\n" + prefixes + `ex:saw xl:prefLabel ex:name; rdfs:comment "Cuts.", "Coupe."@fr . ex:name xl:literalForm "Scie"@fr .`,
		"fr.ttl --\n" + prefixes + `ex:saw rdfs:label "Scie"; rdfs:comment "Cuts."@en, "Coupe."; dcterms:issued "2020" .`,
		"a.po --\nmsgid \"\"\nmsgstr \"Language: fr_FR\\n\"\n" + entry("old:saw label", "Saw", "Scie", "#. "+ex+"saw") + entry(ex+"saw definition", "Cuts.", "Coupe."),
	} {
		t.Run(strings.Fields(file)[0], func(t *testing.T) {
			t.Log(file)
			s, problems := open(t, tools+"-- translations/"+file)
			wantProblems(t, problems)
			wantEntries(t, s, "fr saw label: Scie", "fr saw definition: Coupe. (outdated)")
		})
	}
}

func TestPredicatesDoNotMatter(t *testing.T) {
	styles := [][2]string{{"rdfs:comment", "dcterms:description"}, {"rdfs:comment", "dc:description"}, {"skos:definition", "rdfs:comment"}, {"skos:definition", "dc:description"}}
	for _, source := range styles {
		for _, translated := range styles {
			t.Run(source[0]+" "+source[1]+" as "+translated[0]+" "+translated[1], func(t *testing.T) {
				s, problems := open(t, "-- vocab/v.ttl --\n"+prefixes+"ex:saw a rdfs:Class; "+source[0]+` "D"@en; `+source[1]+" \"C\"@en .\n"+
					"-- translations/a.ttl --\n"+prefixes+"ex:saw "+translated[0]+` "d"@fr; `+translated[1]+` "c"@fr .`)
				wantProblems(t, problems)
				wantEntries(t, s, "fr saw definition: d", "fr saw comment: c")
			})
		}
	}
}

func TestProblems(t *testing.T) {
	const others = "-- vocab/w.ttl --\n" + prefixes + `@prefix b: <http://example.org/b#> . b:axe a rdfs:Class; rdfs:label "Axe"@en; skos:note "One."@en, "Two."@en; skos:altLabel "Adze"@en .
`
	for file, want := range map[string]string{
		"a.csv --\nterm,label_fr,definition_fr\nex:sow,Scie,Coupe.":                        `a.csv:2: warning: unknown term "ex:sow"…did you mean "ex:saw"?`,
		"a.ttl --\n" + prefixes + `ex:Saw rdfs:label "Scie"@fr .`:                          `a.ttl:2: warning: unknown term…did you mean "ex:saw"?`,
		"a.csv --\nterm,lable_fr\nsaw,Scie":                                                `a.csv:2: warning: ex:saw has no field "lable"…did you mean "label"?`,
		"a.csv --\nterm,label_fr\naxe,Hache":                                               `"axe" may be…ex:axe…b:axe…translation-ambiguous…"prefix: `,
		"a.csv --\nterm,label_fr\n,Hache":                                                  `a.csv:2…names no term`,
		"a.csv --\nterm,note_fr\nb:axe,Un.":                                                `b:axe note has 2 source texts…translation-ambiguous`,
		"a.csv --\nterm,altLabel_fr,altLabel_fr\nb:axe,Herminette,Erminette":               `"Erminette" is not used…translation-surplus`,
		"a.csv --\nterm,label_fr,label_qq\nsaw,Scie,x":                                     `a.csv:1…column 3, "label_qq", is not read`,
		"a.csv --\nterm,label_fr,\nsaw,Scie, égoïne":                                       `a.csv:2…column 3 has no heading`,
		"a.csv --\nterm,label_fr\nsaw,#NAME?":                                              `a.csv:2…translation-cell-error`,
		"old.csv --\nterm,label\nsaw,Scie\nex:axe,Hache":                                   `old.csv:2: error: cannot tell which language`,
		"a.csv --\nterm,lang,label\nsaw,Elvish,x":                                          `a.csv:2: error: "Elvish" is not a language`,
		"a.csv --\nsaw,Scie":                                                               `table-header…"label_fr"`,
		"a.xls --\n<html>":                                                                 `error: .xls files cannot be read…save it as .xlsx`,
		"a.ttl --\n" + prefixes + `ex:saw rdfs:label "Scie" .`:                             `a.ttl:2: error: cannot tell which language`,
		"a.ttl --\n" + prefixes + `ex:saw rdfs:label "Saw"@en .`:                           `translation-empty`,
		"a.po --\n" + entry("ex:saw label", "Saw", "Scie"):                                 `error: cannot tell which language`,
		"en.po --\n" + entry("ex:saw label", "Saw", "Blade"):                               `en.po:1: warning: the text is in the source language`,
		"de.po --\nmsgid \"\"\nmsgstr \"Language: fr\"":                                    `de.po:1: warning: the header says that the language is fr, but the catalog is read as de`,
		"fr.po --\nmsgid \"\"\nmsgstr \"X-Dcdocs-Format: 2\"":                              `error…translation-format`,
		"a.csv --\nterm,label_fr\nsaw,Lame\n" + french + entry("saw label", "Saw", "Scie"): `a.csv:2…"Lame" here, and "Scie" at translations/fr.po:1, which is used`,
		"a.csv --\nterm,label_fr\nsaw,Scie\nex:saw,Lame":                                   `a.csv:3…"Lame" here, and "Scie" at translations/a.csv:2, which is used`,
	} {
		t.Run(want, func(t *testing.T) {
			_, problems := open(t, tools+others+"-- translations/"+file)
			wantProblems(t, problems, want)
		})
	}
}

func TestRelease(t *testing.T) {
	s, problems := open(t, tools+`-- dcdocs.yaml --
releases: [{version: "1.0", files: [old.ttl]}]
translations: [{files: [words.csv], language: fr, release: "1.0", prefix: ex, credit: The library, origin: A card index}]
-- old.ttl --
`+prefixes+`ex:saw a rdfs:Class; skos:prefLabel "Saw"@en-US; skos:definition "Cuts trees."@en-US .
-- words.csv --
term,label,definition
saw,Scie,Coupe les arbres.
axe,Hache
`)
	wantProblems(t, problems)
	want := []string{"fr saw label: Scie", "fr saw definition: Coupe les arbres. (outdated)", "fr axe label: Hache (outdated)"}
	wantEntries(t, s, want...)
	s, text := extractFrench(t, s)
	wantEntries(t, s, want...)
	wantPieces(t, text, `#| msgid "Cuts trees."`, unrecordedWording, `X-Credit: The library\n`, `X-Origin: A card index\n`)
}

func TestCatalogDatesAFileWithoutSourceText(t *testing.T) {
	s, _ := open(t, tools+"-- translations/a.csv --\nterm,label_fr\nsaw,Scie")
	wantEntries(t, s, "fr saw label: Scie")
	extractFrench(t, s)
	wantEntries(t, edit(t, "vocab/v.ttl", `"Saw"`, `"Hand saw"`), "fr saw label: Scie (outdated)")
}

func TestUnwrap(t *testing.T) {
	for text, want := range map[string]string{
		"\n\tUn nom \n\tdonné\u00a0:\n\t": "Un nom donné\u00a0:",
		"資源の\n\t名前。\n\tDC":                "資源の名前。 DC",
		"Un.\n\n  Deux :\n  - a\n  2. b":  "Un.\n\nDeux :\n- a\n2. b",
		"Un.\nDeux.":                      "Un.\nDeux.",
	} {
		if got := unwrap(text); got != want {
			t.Errorf("%q gives %q", text, got)
		}
	}
}
