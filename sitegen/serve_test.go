package sitegen_test

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting/hosttest"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// startServing serves until the test ends, and returns the URL that it prints.
func startServing(t testing.TB, options sitegen.ServeOptions) string {
	t.Helper()
	printed, output := io.Pipe()
	options.Stdout = output
	ctx, stop := context.WithCancel(context.Background())
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer output.Close()
		if problems, err := sitegen.Serve(ctx, options); err != nil {
			t.Error(err, problems)
		}
	}()
	t.Cleanup(func() {
		stop()
		<-ended
	})
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal("no address was printed")
	}
	return strings.TrimSpace(strings.TrimPrefix(line, "Serving "))
}

func serveFolder(dir string) sitegen.ServeOptions {
	return sitegen.ServeOptions{Input: sitegen.Input{Paths: []string{dir}}}
}

// awaitReloads connects as a page does. The function that it returns waits for the next site.
func awaitReloads(t testing.TB, url string) func() {
	response, err := http.Get(url + ".dcdocs/events") //nolint:bodyclose // closed when the test ends
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { response.Body.Close() })
	lines, version := bufio.NewScanner(response.Body), ""
	next := func() {
		t.Helper()
		for beats := 0; beats < 3 && lines.Scan(); {
			var event struct{ Version, Problems string }
			if data, found := strings.CutPrefix(lines.Text(), "data: "); !found || json.Unmarshal([]byte(data), &event) != nil {
				continue
			}
			if beats++; event.Version != version {
				version = event.Version
				return
			}
			t.Log("no new site yet", event.Problems)
		}
		t.Fatal("no reload came")
	}
	next()
	return next
}

// saveByRename replaces a file in one step, so that each save is exactly one change.
func saveByRename(t testing.TB, path, text string) {
	testkit.WriteFile(t, path+"~", text)
	if err := os.Rename(path+"~", path); err != nil {
		t.Fatal(err)
	}
}

func servedVocabulary(definition string, terms int) string {
	text := "@prefix ex: <https://example.org/ns/> .\n@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n"
	for i := range terms {
		text += fmt.Sprintf("ex:Boot%d a rdfs:Class ; rdfs:label \"Boot\"@en, \"Botte\"@fr ; rdfs:comment %q@en .\n", i, definition)
	}
	return text
}

func TestServeGivesTheBytesOfABuildAndWritesNothing(t *testing.T) {
	dir := testkit.Folder(t, "-- static/a b.txt --\ntext\n-- vocab/ex.ttl --\n"+servedVocabulary("A shoe.", 2))
	options := serveFolder(dir)
	preview := startServing(t, options)
	options.NoWatch = true
	public := startServing(t, options)
	built := filepath.Join(t.TempDir(), "site")
	if result, err := sitegen.Build(t.Context(), sitegen.BuildOptions{Input: options.Input, Output: built}); err != nil {
		t.Fatal(result.Problems)
	}
	compared := 0
	err := fs.WalkDir(os.DirFS(built), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || strings.HasPrefix(path, ".") {
			return err
		}
		compared++
		want := testkit.ReadFile(t, filepath.Join(built, path))
		if got := hosttest.Request(t, "GET", public+route.Escape(path)); got.Status != http.StatusOK || got.Body != want {
			t.Errorf("%s differs, with status %d", path, got.Status)
		}
		got, _, hasScript := strings.Cut(hosttest.Request(t, "GET", preview+route.Escape(path)).Body, `<script src="/.dcdocs/`)
		if got != want || hasScript != strings.HasSuffix(path, ".html") {
			t.Errorf("%s differs in the preview", path)
		}
		return nil
	})
	if err != nil || compared < 20 {
		t.Errorf("compared %d files: %v", compared, err)
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 2 {
		t.Errorf("the project now holds %v", entries)
	}
	if got := hosttest.Request(t, "GET", public+"vocab/ex.ttl"); got.Status != http.StatusNotFound {
		t.Errorf("a source file gives %d", got.Status)
	}
}

func TestServeSaysThatThePortIsTaken(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	port := listener.Addr().(*net.TCPAddr).Port
	_, err = sitegen.Serve(t.Context(), sitegen.ServeOptions{Port: port})
	if err == nil || errors.Is(err, sitegen.ErrUsage) || !strings.Contains(err.Error(), fmt.Sprintf("port %d is already in use", port)) {
		t.Errorf("got %v", err)
	}
}

func TestServeReloadsEveryKindOfInput(t *testing.T) {
	dir := testkit.Folder(t, "-- vocab/ex.ttl --\n"+servedVocabulary("A shoe.", 1))
	url := startServing(t, serveFolder(dir))
	reloaded := awaitReloads(t, url)
	for _, c := range []struct{ file, text, address string }{
		{"vocab/ex.ttl", servedVocabulary("CHANGED", 1), "terms/ex/Boot0.html"},
		{"translations/de.ttl", `<https://example.org/ns/Boot0> <http://www.w3.org/2000/01/rdf-schema#label> "CHANGED"@de .`, "de/terms/ex/Boot0.html"},
		{"content/about.md", "# About\n\nCHANGED\n", "pages/about.html"},
		{"templates/404.html", "<h1>CHANGED</h1>", "404.html"},
		{"static/site.css", ".CHANGED{color:red}", "assets/site.css"},
		{"dcdocs.yaml", "title: CHANGED\n", "a-z.html"},
	} {
		if strings.Contains(hosttest.Request(t, "GET", url+c.address).Body, "CHANGED") {
			t.Errorf("%s has changed too early", c.address)
		}
		saveByRename(t, filepath.Join(dir, c.file), c.text)
		reloaded()
		if got := hosttest.Request(t, "GET", url+c.address); !strings.Contains(got.Body, "CHANGED") {
			t.Errorf("after a change to %s, %s gives %d without it", c.file, c.address, got.Status)
		}
		if c.file == "vocab/ex.ttl" { // other pages repeat the definition
			saveByRename(t, filepath.Join(dir, c.file), servedVocabulary("A shoe.", 1))
			reloaded()
		}
	}
}

func TestServeKeepsMemoryFlatOver500Reloads(t *testing.T) {
	testkit.Slow(t, "it reloads 500 times")
	dir := testkit.Folder(t, "-- vocab/ex.ttl --\n"+servedVocabulary("A shoe.", 20))
	url := startServing(t, serveFolder(dir))
	reloaded, saves := awaitReloads(t, url), 0
	heapAfter := func(reloads int) (bytes int64, goroutines int) {
		for range reloads {
			saves++
			saveByRename(t, filepath.Join(dir, "vocab", "ex.ttl"), servedVocabulary(fmt.Sprint("Save ", saves), 20))
			reloaded()
			hosttest.Request(t, "GET", url+"terms/ex/Boot0.html")
		}
		var memory runtime.MemStats
		runtime.GC()
		runtime.GC() // empties the pools
		runtime.ReadMemStats(&memory)
		return int64(memory.HeapAlloc), runtime.NumGoroutine()
	}
	before, goroutinesBefore := heapAfter(10)
	after, goroutinesAfter := heapAfter(500)
	t.Logf("the heap went from %d to %d bytes", before, after)
	if after-before > 1<<20 || goroutinesAfter-goroutinesBefore > 10 {
		t.Errorf("%d more bytes and %d more goroutines", after-before, goroutinesAfter-goroutinesBefore)
	}
}

// BenchmarkReload times a save of a vocabulary, the event that tells the browser, and the page
// that the browser then asks for.
func BenchmarkReload(b *testing.B) {
	dublinCore := func(b *testing.B) (project, file string) {
		dir, root := b.TempDir(), testkit.Root(b)
		for _, name := range []string{"vocab", "translations", "content"} {
			if err := os.CopyFS(filepath.Join(dir, name), os.DirFS(filepath.Join(root, name))); err != nil {
				b.Fatal(err)
			}
		}
		for _, name := range []string{"dcdocs.yaml", "annotations.ttl"} {
			testkit.WriteFile(b, filepath.Join(dir, name), testkit.ReadFile(b, filepath.Join(root, name)))
		}
		files, _ := filepath.Glob(filepath.Join(dir, "vocab", "*.ttl"))
		return dir, files[0]
	}
	schemaOrg := func(b *testing.B) (project, file string) {
		file = filepath.Join(b.TempDir(), "schema.ttl")
		testkit.WriteFile(b, file, testkit.ReadFile(b, testkit.Shared(b, "vocabularies/schemaorg-30.0.ttl")))
		return file, file
	}
	withReleases := func(b *testing.B) (project, file string) {
		_, file = schemaOrg(b)
		config := "sources: schema.ttl\nreleases:\n"
		for version := range 10 {
			testkit.WriteFile(b, fmt.Sprintf("%s.%d", file, version), testkit.ReadFile(b, file))
			config += fmt.Sprintf("- {version: %d, files: schema.ttl.%[1]d}\n", version)
		}
		testkit.WriteFile(b, filepath.Join(filepath.Dir(file), "dcdocs.yaml"), config)
		return filepath.Dir(file), file
	}
	for _, c := range []struct {
		name, page string
		prepare    func(*testing.B) (project, file string)
	}{
		{"DublinCore/term", "fr/terms/dcterms/title.html", dublinCore},
		{"DublinCore/specification", "fr/index.html", dublinCore},
		{"SchemaOrg/term", "terms/schema/Person.html", schemaOrg},
		{"SchemaOrg/term/ten releases", "terms/schema/Person.html", withReleases},
		{"SchemaOrg/specification", "index.html", schemaOrg},
	} {
		b.Run(c.name, func(b *testing.B) {
			project, file := c.prepare(b)
			url := startServing(b, serveFolder(project))
			reloaded, text := awaitReloads(b, url), testkit.ReadFile(b, file)
			for b.Loop() {
				text += "# changed\n"
				saveByRename(b, file, text)
				reloaded()
				if got := hosttest.Request(b, "GET", url+c.page); got.Status != http.StatusOK {
					b.Fatal(got.Status)
				}
			}
		})
	}
}
