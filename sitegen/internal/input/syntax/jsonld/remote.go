package jsonld

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// load returns a remote context from the local file that the caller has mapped it to. The
// document itself never chooses a path, and nothing is fetched.
func (r *reader) load(url string, offset int) *value {
	if local, known := r.loaded[url]; known {
		return local
	}
	path, mapped := r.localCopy(url)
	if !mapped {
		r.Fatal(offset, source.Message{Code: "jsonld-remote-context", Text: "the context " + source.Quote(url) + " is in another file, and dcdocs fetches nothing",
			Hint: "download it, and map it in dcdocs.yaml: contexts: {" + source.Quote(url) + ": context.jsonld}; or paste it in place of the address"})
	}
	text, problems := textfile.Read(path)
	file := &source.Document{Name: path, Text: text, Strict: r.Strict, Problems: problems}
	var local *value
	if !problems.HasErrors() {
		file.Run(func() { local = parseJSON(file).get("@context") })
	}
	r.Problems.Add(file.Problems...)
	if local == nil {
		r.Fatal(offset, source.Message{Code: "jsonld-remote-context", Text: "the context " + source.Quote(url) + " could not be read from " + path,
			Hint: `the file must be a JSON object with the key "@context"`})
	}
	moveTo(local, offset)
	r.loaded[url] = local
	return local
}

// localCopy forgives the two ways in which one context's address commonly varies.
func (r *reader) localCopy(url string) (path string, mapped bool) {
	if path, mapped = r.contexts[url]; mapped {
		return path, true
	}
	bare := strings.TrimSuffix(url, "/")
	variants := []string{bare, bare + "/"}
	if scheme, rest, _ := strings.Cut(bare, "://"); scheme == "http" || scheme == "https" {
		variants = append(variants, "https://"+rest, "https://"+rest+"/", "http://"+rest, "http://"+rest+"/")
	}
	for _, variant := range variants {
		if path, mapped = r.contexts[variant]; mapped {
			break
		}
	}
	return path, mapped
}

// moveTo makes the faults of a loaded context show where the document names it.
func moveTo(v *value, offset int) {
	v.offset = offset
	for i := range v.items {
		moveTo(&v.items[i], offset)
	}
}
