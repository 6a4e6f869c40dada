package translation

import (
	"maps"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

// Import returns the set with one more file, and the languages that it has translations in; their
// catalogs are what an import writes. The settings come before the configuration's, and their
// language, if any, is the only one that is taken. Where the file and the set differ, the set's
// translation is used, unless replace is set.
func (s *Set) Import(path string, settings project.Translation, replace bool) (*Set, []string, diag.List) {
	f, problems := s.readFor(path, settings, nil)
	if f == nil {
		return nil, nil, problems
	}
	f.imported, f.replaces = true, replace
	merged, found := s.with(path, f, replace)
	problems.Add(found...)
	var tags []string
	for tag, l := range merged.languages {
		if slices.Contains(l.files, f) {
			tags = append(tags, tag)
		}
	}
	if !slices.ContainsFunc(f.records, func(r *record) bool { return r.field != nil && (r.isLive() || len(r.comments) > 0) }) {
		return nil, nil, append(problems, diag.Errorf(diag.Position{File: path}, "translation-empty", "the file has no translation to import").
			WithHint("check that it is the right file, and that it was saved"))
	}
	slices.Sort(tags)
	return merged, tags, problems
}

// Adopt returns the set with the catalog at path as the one that is updated for a language.
func (s *Set) Adopt(path, tag string) (*Set, diag.List) {
	f, problems := s.readFor(path, project.Translation{Language: tag}, (*file).readCatalog)
	if f == nil {
		return nil, problems
	}
	adopted, found := s.with(path, f, true)
	return adopted, append(problems, found...)
}

// readFor reads a file from outside the set, by its extension if read is nil.
func (s *Set) readFor(path string, settings project.Translation, read reader) (*file, diag.List) {
	b, want := newBinder(s.originals), settings.Language
	if read == nil {
		read = b.readerFor(path)
	}
	f, problems := b.parse(path, fillSettings(settings, settingsOf(s.originals.Project, path)), read)
	if f == nil {
		return nil, problems
	}
	at, stated := diag.Position{File: path}, f.statedLanguages()
	switch closest := closestFirst(want, stated); {
	case want == "" && f.catalog != nil && f.settings.Language == "" && len(closestFirst(f.language, stated)) < len(stated):
		return nil, diag.List{diag.Errorf(at, "translation-language", "the catalog's name and header give different languages: %s", strings.Join(stated, " and ")).
			WithHint("say which is right with --lang")}
	case want == "" || len(stated) == 0:
	case len(closest) == 0:
		return nil, diag.List{diag.Errorf(at, "translation-language", "the file has no translations into %s", want).
			WithHint("by its own account it is in %s", strings.Join(stated, ", "))}
	case f.catalog == nil:
		f.keepOnly(closest[0], want)
	}
	if problems.Add(b.bind(f)...); problems.HasErrors() {
		return nil, problems
	}
	return f, problems
}

// statedLanguages returns the languages of a file's records, or those that a catalog's name and
// header give.
func (f *file) statedLanguages() []string {
	present := map[string]bool{}
	if f.catalog != nil {
		named, _ := likelyTag(stem(f.path))
		present[named], present[gettextTag(f.catalog.Header.Get("Language"))] = true, true
		delete(present, "")
	} else {
		for _, r := range f.records {
			present[r.language] = true
		}
	}
	return slices.Sorted(maps.Keys(present))
}

// keepOnly drops the records of all languages but one, and gives the rest a tag.
func (f *file) keepOnly(kept, tag string) {
	keep := map[string]bool{}
	for _, stated := range f.statedLanguages() {
		keep[stated] = equivalent(stated, kept)
	}
	f.records = slices.DeleteFunc(f.records, func(r *record) bool { return !keep[r.language] })
	for _, r := range f.records {
		r.language = tag
	}
}

// with returns the set less the file at path, and with f, which may be nil, as its first or last.
func (s *Set) with(path string, f *file, first bool) (*Set, diag.List) {
	next := &Set{originals: s.originals, wordings: s.wordings, census: s.census}
	next.files = slices.DeleteFunc(slices.Clone(s.files), func(other *file) bool { return SameFile(other.path, path) })
	if f != nil && first {
		next.files = slices.Insert(next.files, 0, f)
	} else if f != nil {
		next.files = append(next.files, f)
	}
	return next, next.assemble()
}
