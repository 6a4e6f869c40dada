package project

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
)

// manifestName marks a folder as a built site, whose downloads must not be taken for sources.
const manifestName = ".dcdocs-manifest"

// IsScratch reports whether a file's name is that of a hidden, backup, lock or swap file.
func IsScratch(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasPrefix(name, "#") ||
		strings.HasSuffix(name, "~") || name == "4913" || // Vim tests a folder with a file of this name
		hasExtension(name, ".swp", ".swx", ".tmp", ".bak", ".orig", ".rej") || strings.Contains(name, "___jb_")
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

func isRDF(path string) bool {
	if isPackedCopy(path) || hasExtension(textfile.UnpackedName(path), ".md", ".html", ".htm", ".yaml", ".yml") {
		return false
	}
	return isSurelyRDF(path) || syntax.LooksLikeRDF(path)
}

// isSurelyRDF leaves out the extensions that are shared with other things, such as Protégé's catalog-v001.xml.
func isSurelyRDF(path string) bool {
	return syntax.HasRDFExtension(path) && !hasExtension(path, ".xml", ".json")
}

func isTranslation(path string) bool {
	return hasExtension(textfile.UnpackedName(path), ".po", ".csv", ".tsv", ".xlsx", ".xls", ".ods") &&
		!isPackedCopy(path) || isRDF(path)
}

func isMarkdown(path string) bool { return hasExtension(path, ".md", ".markdown") }

func isAttachment(path string) bool {
	return hasExtension(path, ".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp", ".avif", ".pdf")
}

// isPackedCopy reports whether a file is a .gz beside its original, which says the same.
func isPackedCopy(path string) bool {
	original := textfile.UnpackedName(path)
	if original == path {
		return false
	}
	_, err := os.Stat(original)
	return err == nil
}

func isAny(string) bool { return true }

// finder lists a project's files, and notes where it looked.
type finder struct {
	*Project
	named    []string // the files that were named one by one
	problems diag.List
}

func (p *Project) findFiles(named []string) diag.List {
	f := &finder{Project: p}
	p.AnnotationFiles = f.configured("annotations", p.Annotations, isRDF)
	notSources := slices.Clone(p.AnnotationFiles)
	for i := range p.Releases {
		p.Releases[i].Files = f.configured(item("releases", i, "files"), p.Releases[i].Files, f.isSource)
		notSources = append(notSources, p.Releases[i].Files...)
	}
	for i := range p.Translations {
		p.Translations[i].Files = f.configured(item("translations", i, "files"), p.Translations[i].Files, isTranslation)
		p.TranslationFiles = append(p.TranslationFiles, p.Translations[i].Files...)
	}
	for address, file := range p.Contexts {
		p.Contexts[address] = p.Path(file)
		p.Roots, notSources = append(p.Roots, p.Path(file)), append(notSources, p.Path(file))
	}
	if p.Dir != "" {
		p.TranslationFiles = distinct(append(p.TranslationFiles, f.optional(TranslationsDir, isTranslation)...))
		p.ContentFiles = f.optional(ContentDir, isMarkdown)
		p.AttachedFiles = f.optional(ContentDir, isAttachment)
		p.TemplateFiles = f.optional(TemplatesDir, isAny)
		p.StaticFiles = f.optional(StaticDir, isAny)
	}
	sources := slices.Clone(named)
	for _, name := range p.Sources {
		sources = append(sources, p.Path(name))
	}
	if len(sources) == 0 {
		sources = []string{p.Path(VocabDir)}
	}
	notSources = slices.Concat(notSources, p.TranslationFiles, f.findImports(sources))
	mapped := f.findTables()
	f.SourceFiles = slices.DeleteFunc(slices.Clone(mapped), func(path string) bool {
		return len(named) > 0 || slices.Contains(notSources, path)
	})
	f.findSources(named, func(path string) bool { return !slices.Contains(notSources, path) && f.isSource(path) })
	f.SourceFiles = distinct(f.SourceFiles)
	f.settleTables(mapped)
	f.findCatalogs()
	if len(named) == 1 && isDir(named[0]) {
		p.Name = filepath.Base(Identity(named[0]))
	} else if p.Dir != "" {
		p.Name = filepath.Base(Identity(p.Dir))
	}
	slices.Sort(p.Roots)
	p.Roots = slices.Compact(p.Roots)
	return f.problems
}

func (f *finder) findSources(named []string, accept func(string) bool) {
	switch {
	case len(named) > 0:
		for _, path := range named {
			f.SourceFiles = append(f.SourceFiles, f.required(filepath.Clean(path), diag.Position{}, accept)...)
		}
	case len(f.Sources) > 0:
		f.SourceFiles = append(f.SourceFiles, f.configured("sources", f.Sources, accept)...)
	default:
		if f.SourceFiles = append(f.SourceFiles, f.optional(VocabDir, accept)...); len(f.SourceFiles) == 0 {
			f.problems.Add(diag.Errorf(diag.Position{File: f.Path(VocabDir)}, "no-input", "found no vocabulary").
				WithHint(`name a file ("dcdocs build my.ttl"), put one in %s/, or start with "dcdocs init"`, VocabDir))
		}
	}
}

// optional lists one of the project's standard folders, if it is there.
func (f *finder) optional(name string, accept func(string) bool) []string {
	dir := f.Path(name)
	f.Roots = append(f.Roots, dir)
	if !isDir(dir) {
		return nil
	}
	return f.walk(dir, nil, accept)
}

// configured lists the files, folders and patterns under a key of the configuration.
func (f *finder) configured(key string, names []string, accept func(string) bool) []string {
	var files []string
	for i, name := range names {
		paths := []string{f.Path(name)}
		if _, err := os.Stat(paths[0]); err != nil && strings.ContainsAny(name, "*?[") {
			f.Roots = append(f.Roots, f.Path(filepath.Dir(name[:strings.IndexAny(name, "*?[")]+"x")))
			if matches, _ := filepath.Glob(paths[0]); len(matches) > 0 {
				paths = slices.DeleteFunc(matches, func(path string) bool { return IsScratch(filepath.Base(path)) })
			}
		}
		for _, path := range paths {
			files = append(files, f.required(path, f.Position(item(key, i, "")), accept)...)
		}
	}
	return distinct(files)
}

// required lists a file or folder that the user named. A named file is taken whatever its name.
func (f *finder) required(path string, at diag.Position, accept func(string) bool) []string {
	f.Roots = append(f.Roots, path)
	info, err := os.Stat(path)
	if err != nil {
		problem := diag.Unreadable(path, err)
		if at.File != "" {
			problem.Position, problem.Message = at, path+": "+problem.Message
		}
		f.problems.Add(problem)
		return nil
	}
	if !info.IsDir() {
		f.named = append(f.named, path)
		return []string{path}
	}
	files := f.walk(path, nil, accept)
	if len(files) == 0 {
		f.problems.Add(diag.Errorf(cmp.Or(at, diag.Position{File: path}), "no-input", "found no file to read in %s", path).
			WithHint("check the folder, or name the file itself"))
	}
	return files
}

// walk follows links to folders, which filepath.WalkDir does not; above guards against loops.
func (f *finder) walk(dir string, above []os.FileInfo, accept func(string) bool) []string {
	self, err := os.Stat(dir)
	if err == nil && slices.ContainsFunc(above, func(info os.FileInfo) bool { return os.SameFile(info, self) }) {
		return nil
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		f.problems.Add(diag.Unreadable(dir, err))
		return nil
	}
	var files []string
	for _, entry := range entries {
		switch path := filepath.Join(dir, entry.Name()); {
		case IsScratch(entry.Name()):
		case isDir(path):
			if !holdsNoInput(path) {
				files = append(files, f.walk(path, append(above, self), accept)...)
			}
		case accept(path):
			files = append(files, path)
		}
	}
	return files
}

// holdsNoInput reports whether a folder is passed over unless it is named.
func holdsNoInput(dir string) bool {
	if _, err := os.Stat(filepath.Join(dir, manifestName)); err == nil {
		return true
	}
	name := filepath.Base(dir)
	return name == "node_modules" || name == "releases" && filepath.Base(filepath.Dir(dir)) == VocabDir
}

// distinct sorts files by name, so that how a folder was spelled cannot matter, and keeps each once.
func distinct(files []string) []string {
	slices.SortFunc(files, func(a, b string) int {
		return cmp.Or(strings.Compare(filepath.Base(a), filepath.Base(b)), strings.Compare(filepath.ToSlash(a), filepath.ToSlash(b)))
	})
	seen := map[string]bool{}
	return slices.DeleteFunc(files, func(file string) bool {
		file = Identity(file)
		repeated := seen[file]
		seen[file] = true
		return repeated
	})
}

// Identity gives one path for a file, however it was spelled.
func Identity(file string) string {
	if resolved, err := filepath.EvalSymlinks(file); err == nil {
		file = resolved
	}
	if absolute, err := filepath.Abs(file); err == nil {
		file = absolute
	}
	return file
}
