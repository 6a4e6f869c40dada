package sitegen

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/atomicfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/translation"
)

// TranslateExtractOptions say which catalog or table to write.
type TranslateExtractOptions struct {
	Input
	// Language is the tag of the language to translate into.
	Language string
	// Format is "po", "csv" or "xlsx". By default it follows Output's extension, or is "po".
	Format string
	// Output is the file to write, or "-" for Stdout. By default a catalog goes in translations/, and a
	// table in the project's folder, where it is not read until it is imported.
	Output string
	// Stdout, if set, is told what was written.
	Stdout io.Writer
}

// TranslateExtract creates or updates the file that a translator works on. It loses nothing that a
// translator wrote: a catalog is merged, and a table is replaced only if all its work is saved.
func TranslateExtract(options TranslateExtractOptions) (Problems, error) {
	tag, err := translationTag(options.Language)
	if err != nil {
		return nil, err
	}
	format, err := extractFormat(options.Format, options.Output)
	if err != nil {
		return nil, err
	}
	pub, problems := options.load()
	if pub == nil {
		return conclude(problems)
	}
	// In any other source language, the interface's strings are still to be translated.
	if lang.Shorten(tag) == lang.English && lang.Shorten(pub.Graph.Language) == lang.English {
		return nil, usageErrorf("%s is the source language; name a language to translate into", tag)
	}
	set, path := pub.Translations, options.Output
	if path == "" && format == "po" {
		path = set.CatalogPath(tag)
	}
	path = cmp.Or(path, pub.Project.Path(tag+"."+format))
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 && path != "-" {
		var found diag.List
		if format != "po" {
			found = set.CheckReplaceable(path, tag)
		} else if !translation.SameFile(path, set.CatalogPath(tag)) || !set.HasCatalog(tag) {
			set, found = set.Adopt(path, tag)
		}
		if problems.Add(found...); problems.HasErrors() {
			return conclude(problems)
		}
	}
	out := cmp.Or(options.Stdout, io.Discard)
	if path == "-" {
		err = writeTranslations(out, set, tag, format)
	} else if err = saveTranslations(out, set, tag, format, path); err == nil {
		translation.MarkSetAside(problems, path)
	}
	public, _ := conclude(problems)
	return public, err
}

func translationTag(name string) (string, error) {
	tag, ok := lang.Normalize(name)
	if !ok {
		return "", usageErrorf("%q is not a language tag; use one such as fr, pt-BR or zh-Hans", name)
	}
	return tag, nil
}

// extractFormat settles the format, which is also the file's usual extension.
func extractFormat(format, output string) (string, error) {
	formats := []string{"po", "csv", "xlsx"}
	if format != "" && !slices.Contains(formats, format) {
		return "", usageErrorf("unknown format %q; %s", format, diag.Suggest(format, formats))
	}
	extension := strings.TrimPrefix(strings.ToLower(filepath.Ext(textfile.UnpackedName(output))), ".")
	switch {
	case extension == "tsv" && (format == "" || format == "csv"), slices.Contains(formats, extension) && format == "":
		return extension, nil
	case slices.Contains(append(formats, "tsv", "xls", "ods"), extension) && extension != format:
		return "", usageErrorf("the name %s does not suit the format; end it in .%s", output, cmp.Or(format, "xlsx"))
	}
	return cmp.Or(format, "po"), nil
}

func writeTranslations(w io.Writer, set *translation.Set, tag, format string) error {
	switch format {
	case "csv":
		return set.WriteDelimited(w, tag, ',')
	case "tsv":
		return set.WriteDelimited(w, tag, '\t')
	case "xlsx":
		return set.WriteWorkbook(w, tag)
	}
	return set.WritePO(w, tag)
}

// saveTranslations replaces a file whole, and says so.
func saveTranslations(out io.Writer, set *translation.Set, tag, format, path string) error {
	var data bytes.Buffer
	err := writeTranslations(&data, set, tag, format)
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o777)
	}
	if err == nil {
		err = atomicfile.Write(path, textfile.PackFor(path, data.Bytes()))
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	c := set.Extracted(tag)
	_, err = fmt.Fprintf(out, "%s: %d translated, %d outdated, %d missing\n", path, c.Translated, c.Outdated, c.Missing)
	return err
}

// TranslateImportOptions say which file to merge into the project's catalogs, and how.
type TranslateImportOptions struct {
	Input
	// File is a catalog, a table or RDF.
	File string
	// Language, if set, is the only one to take, and that of text for which the file names none.
	Language string
	// Prefix names the vocabulary that the file's bare names belong to.
	Prefix string
	// Release is the version that a file without source text was translated from.
	Release string
	// Replace prefers the file's translation where the catalog has another.
	Replace bool
	// Stdout, if set, is told what was written.
	Stdout io.Writer
}

// TranslateImport merges a file into the catalog of each of its languages. Where two translations
// differ it reports both, and keeps the one that is not used as a comment.
func TranslateImport(options TranslateImportOptions) (Problems, error) {
	settings := project.Translation{Prefix: options.Prefix, Release: options.Release}
	var err error
	if options.Language != "" {
		if settings.Language, err = translationTag(options.Language); err != nil {
			return nil, err
		}
	}
	pub, problems := options.loadOthers()
	if pub == nil {
		return conclude(problems)
	}
	if err := options.check(pub); err != nil {
		return nil, err
	}
	set, tags, found := pub.Translations.Import(options.File, settings, options.Replace)
	if problems.Add(found...); problems.HasErrors() {
		return conclude(problems)
	}
	for _, tag := range tags {
		if _, err := os.Stat(set.CatalogPath(tag)); err == nil && !set.HasCatalog(tag) {
			problems.Add(diag.Errorf(diag.Position{File: set.CatalogPath(tag)}, "translation-language", "the catalog for %s belongs here, but this file is not read as that", tag).
				WithHint("rename it after its language"))
			return conclude(problems)
		}
	}
	for _, tag := range tags {
		if err = saveTranslations(cmp.Or(options.Stdout, io.Discard), set, tag, "po", set.CatalogPath(tag)); err != nil {
			break
		}
		translation.MarkSetAside(problems, set.CatalogPath(tag))
		translation.MarkSetAside(problems, options.File)
	}
	public, _ := conclude(problems)
	return public, err
}

// loadOthers leaves the file out if it lies in translations/, as it may need the options to be read.
func (options TranslateImportOptions) loadOthers() (*publication.Publication, diag.List) {
	p, problems := project.Load(options.Paths, options.Config)
	if problems.HasErrors() {
		return nil, problems
	}
	p.TranslationFiles = slices.DeleteFunc(p.TranslationFiles, func(file string) bool {
		return !strings.EqualFold(filepath.Ext(textfile.UnpackedName(file)), ".po") && translation.SameFile(file, options.File)
	})
	pub, more := publication.Load(p, nil)
	return pub, append(problems, more...)
}

func (options TranslateImportOptions) check(pub *publication.Publication) error {
	var prefixes, versions []string
	for _, v := range pub.Graph.Own() {
		prefixes = append(prefixes, v.Prefix)
	}
	for _, release := range pub.Project.Releases {
		versions = append(versions, release.Version)
	}
	switch {
	case options.Prefix != "" && pub.Graph.VocabularyNamed(options.Prefix) == nil:
		return usageErrorf("no vocabulary has the prefix %q; %s", options.Prefix, diag.Suggest(options.Prefix, prefixes))
	case options.Release != "" && len(versions) == 0:
		return usageErrorf("%s lists no releases", project.ConfigName)
	case options.Release != "" && !slices.Contains(versions, options.Release):
		return usageErrorf("no release has the version %q; %s", options.Release, diag.Suggest(options.Release, versions))
	}
	for _, tag := range pub.Translations.Languages() {
		if translation.SameFile(options.File, pub.Translations.CatalogPath(tag)) {
			return usageErrorf("%s is already the catalog for %s, and needs no import", options.File, tag)
		}
	}
	return nil
}

// TranslateStatusOptions say how to print the state of a project's translations.
type TranslateStatusOptions struct {
	Input
	// Format is "text", the default, or "json".
	Format string
	// Stdout receives the counts.
	Stdout io.Writer
}

type translationStatus struct {
	Format    int              `json:"format"`
	Source    string           `json:"source"`
	Entries   int              `json:"entries"`
	Languages []languageStatus `json:"languages"`

	untied []string // the languages that publish translations of no known source text
}

type languageStatus struct {
	Language   string `json:"language"`
	Name       string `json:"name"`
	Translated int    `json:"translated"`
	Outdated   int    `json:"outdated"`
	Missing    int    `json:"missing"`
}

// TranslateStatus prints how many entries are translated, outdated and missing in each language
// that the site has.
func TranslateStatus(options TranslateStatusOptions) (Problems, error) {
	if formats := []string{"text", "json"}; options.Format != "" && !slices.Contains(formats, options.Format) {
		return nil, usageErrorf("unknown format %q; %s", options.Format, diag.Suggest(options.Format, formats))
	}
	pub, problems := options.load()
	if pub == nil {
		return conclude(problems)
	}
	source := pub.Graph.Language
	status := translationStatus{Format: 1, Source: source, Entries: pub.Translations.Coverage(source).Translated, Languages: []languageStatus{}}
	for _, tag := range pub.Languages[1:] {
		c := pub.Translations.Coverage(tag)
		status.Languages = append(status.Languages, languageStatus{tag, lang.Name(tag), c.Translated, c.Outdated, c.Missing})
		if pub.Translations.Untied(tag) {
			status.untied = append(status.untied, tag)
		}
	}
	public, _ := conclude(problems)
	out := cmp.Or(options.Stdout, io.Discard)
	if options.Format == "json" {
		encoder := json.NewEncoder(out)
		encoder.SetIndent("", "  ")
		return public, encoder.Encode(status)
	}
	return public, status.writeText(out)
}

// writeText puts the name last, where the width of its script cannot upset the columns.
func (status translationStatus) writeText(w io.Writer) error {
	if len(status.Languages) == 0 {
		_, err := fmt.Fprintf(w, "No translations yet, of %d entries. Start one with \"dcdocs translate extract TAG\".\n", status.Entries)
		return err
	}
	columns := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) // Flush reports the first error
	_, _ = fmt.Fprintln(columns, "language\ttranslated\toutdated\tmissing\tname")
	for _, l := range status.Languages {
		_, _ = fmt.Fprintf(columns, "%s\t%10d\t%8d\t%7d\t%s\n", l.Language, l.Translated, l.Outdated, l.Missing, l.Name)
	}
	if err := columns.Flush(); err != nil || len(status.untied) == 0 {
		return err
	}
	_, err := fmt.Fprintf(w, "Files without source text are taken as current in %s; tie them to a wording with \"dcdocs translate extract TAG\", or a \"release\" in %s.\n",
		strings.Join(status.untied, ", "), project.ConfigName)
	return err
}
