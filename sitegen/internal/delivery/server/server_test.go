package server

import (
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting/hosttest"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// fakeSite has the given files, and an empty vocabulary "ex".
type fakeSite struct {
	paths     []string
	files     map[string]string
	addresses *hosting.Map
	writes    atomic.Int64
	before    func() error // if set, runs before each write
}

func newFakeSite(baseURL string, files map[string]string) *fakeSite {
	g := termgraph.Build(rdf.NewBuilder().Graph(), termgraph.Options{Language: "en", Vocabularies: []rdf.Prefix{{Name: "ex", Namespace: "urn:ex:"}}})
	addresses, _ := hosting.New(hosting.Input{Graph: g, Routes: route.New(g, nil), Languages: []string{"en", "fr"}, BaseURL: baseURL})
	return &fakeSite{paths: slices.Sorted(maps.Keys(files)), files: files, addresses: addresses}
}

func (s *fakeSite) Find(path string) (int, bool) { return slices.BinarySearch(s.paths, path) }
func (s *fakeSite) Hosting() *hosting.Map        { return s.addresses }

func (s *fakeSite) Write(i int, w io.Writer) error {
	if s.writes.Add(1); s.before != nil {
		if err := s.before(); err != nil {
			return err
		}
	}
	_, err := io.WriteString(w, s.files[s.paths[i]])
	return err
}

func start(t *testing.T, options Options, site Site) (*Server, string) {
	s := New(options)
	s.Publish(site)
	listener, err := Listen("127.0.0.1", 0)
	if err != nil {
		t.Fatal(err)
	}
	ended := make(chan error)
	go func() { ended <- s.Serve(t.Context(), listener) }()
	t.Cleanup(func() {
		if err := <-ended; err != nil {
			t.Error(err)
		}
	})
	return s, "http://" + listener.Addr().String()
}

func TestBodiesOfAnySizeArriveWholeOnOneConnection(t *testing.T) {
	files := map[string]string{}
	for size := 0; size < 4*smallWrite; size += 61 {
		files[fmt.Sprint(size, ".html")] = strings.Repeat("0123456789abcdefg", size)[:size]
	}
	for _, preview := range []bool{false, true} {
		_, url := start(t, Options{Preview: preview}, newFakeSite("", files))
		client := http.Client{Transport: &http.Transport{DisableCompression: true}, Timeout: 20 * time.Second}
		for path, want := range files {
			response, err := client.Get(url + "/" + path)
			if err != nil {
				t.Fatal(err)
			}
			body, err := io.ReadAll(response.Body)
			response.Body.Close()
			if got, _, _ := strings.Cut(string(body), "<script"); err != nil || got != want {
				t.Fatalf("%s gives %d bytes, and %v", path, len(got), err)
			}
		}
	}
}

func gunzip(t *testing.T, body string) string {
	t.Helper()
	reader, err := gzip.NewReader(strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	plain, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	return string(plain)
}

func TestEncodingsAndValidators(t *testing.T) {
	for name, size := range map[string]int{"kept": 2000, "streamed": maxKeptBytes + 1} {
		t.Run(name, func(t *testing.T) {
			text := strings.Repeat("a", size)
			s, url := start(t, Options{}, newFakeSite("", map[string]string{"a.html": text}))
			url += "/a.html"
			plain := hosttest.Request(t, "GET", url, "Accept-Encoding", "br, gzip;q=0, *")
			zipped := hosttest.Request(t, "GET", url, "Accept-Encoding", "br, GZIP;q=0.5")
			if plain.Body != text || gunzip(t, zipped.Body) != text || zipped.Header.Get("Content-Encoding") != "gzip" {
				t.Errorf("got %d plain bytes, and %d with %v", len(plain.Body), len(zipped.Body), zipped.Header)
			}
			etag := plain.Header.Get("ETag")
			if etag == "" || etag == zipped.Header.Get("ETag") || plain.Header.Get("Vary") != "Accept-Encoding" {
				t.Errorf("a cache could confuse %v and %v", plain.Header, zipped.Header)
			}
			if head := hosttest.Request(t, "HEAD", url); head.Header.Get("Content-Length") != fmt.Sprint(size) || head.Header.Get("ETag") != etag {
				t.Errorf("HEAD gives %v", head.Header)
			}
			for content, want := range map[string]int{text: http.StatusNotModified, text + "b": http.StatusOK} {
				s.Publish(newFakeSite("", map[string]string{"a.html": content}))
				if got := hosttest.Request(t, "GET", url, "If-None-Match", `"other", W/`+etag); got.Status != want {
					t.Errorf("revalidating gives %d, want %d", got.Status, want)
				}
			}
			if used := cacheBytes - s.state.Load().current.cache.room; used > maxKeptBytes {
				t.Errorf("the cache holds %d bytes", used)
			}
		})
	}
}

func TestRange(t *testing.T) {
	_, url := start(t, Options{}, newFakeSite("", map[string]string{"a.nt": strings.Repeat("0123456789", 100)}))
	got := hosttest.Request(t, "GET", url+"/a.nt", "Range", "bytes=12-14", "Accept-Encoding", "gzip")
	if got.Status != http.StatusPartialContent || got.Body != "234" || got.Header.Get("Content-Type") != "application/n-triples" {
		t.Errorf("got %+v", got)
	}
}

func TestAPublicServerShowsOnlyTheSite(t *testing.T) {
	_, url := start(t, Options{}, newFakeSite("", map[string]string{
		"index.html": "front", "404.html": "missing", ".htaccess": "x", "nginx.conf": "x", "_headers": "x", "_redirects": "x", "assets/.env": "x",
	}))
	for _, path := range []string{
		"/.htaccess", "/nginx.conf", "/_headers", "/_redirects", "/assets/.env", "/assets/", "/server.go", "/../server/server.go",
		"/%2e%2e/server/server.go", "//index.html", "//example.org/", "/index.html%00", "/.dcdocs/events", "/.dcdocs/reload.js",
	} {
		if got := hosttest.Request(t, "GET", url+path); got.Status != http.StatusNotFound || got.Body != "missing" {
			t.Errorf("%s gives %d %q", path, got.Status, got.Body)
		}
	}
	got := hosttest.Request(t, "GET", url, "Host", "example.org")
	if got.Body != "front" || got.Header.Get("X-Content-Type-Options") != "nosniff" ||
		!strings.Contains(got.Header.Get("Content-Security-Policy"), "default-src 'self'") {
		t.Errorf("got %+v", got)
	}
	if got := hosttest.Request(t, "POST", url); got.Status != http.StatusMethodNotAllowed || got.Header.Get("Allow") == "" {
		t.Errorf("POST gives %+v", got)
	}
}

func TestBasePathIsOptionalInRequestsAndPresentInRedirects(t *testing.T) {
	for _, base := range []string{"/my%20site", "/terms"} {
		_, url := start(t, Options{}, newFakeSite("https://example.org"+base+"/", map[string]string{
			"index.html": "front", "fr/index.html": "accueil", "terms/ex.html": "vocabulary",
		}))
		for path, want := range map[string]string{
			base: base + "/", base + "/": "front", "/": "front",
			base + "/fr": base + "/fr/", "/fr": base + "/fr/", "/fr/": "accueil",
			base + "/terms/ex": base + "/terms/ex.html", "/terms/ex": base + "/terms/ex.html",
			base + "/terms/ex.html": "vocabulary", "/terms/ex.html": "vocabulary",
		} {
			if got := hosttest.Request(t, "GET", url+path); got.Location+got.Body != want {
				t.Errorf("%s gives %+v, want %s", path, got, want)
			}
		}
	}
}

func TestNotFoundPageWorksAtAnyDepth(t *testing.T) {
	const rest = `<a href="#main"><a href="https://example.com/"><p class=x>a &amp; b`
	for _, c := range []struct{ baseURL, page, want string }{
		{"", `<link href=../assets/a.css><a href="index.html#x" data-root>`, `<link href="/assets/a.css"><a href="/fr/index.html#x" data-root="/fr/">`},
		{"https://example.org/v/", `<script src=https://example.org/v/assets/a.js></script>`, `<script src="/v/assets/a.js"></script>`},
	} {
		_, url := start(t, Options{}, newFakeSite(c.baseURL, map[string]string{"404.html": "English", "fr/404.html": c.page + rest}))
		if got := hosttest.Request(t, "GET", url+"/fr/a/b/c"); got.Status != http.StatusNotFound || got.Body != c.want+rest {
			t.Errorf("got %d %s", got.Status, got.Body)
		}
		if got := hosttest.Request(t, "GET", url+"/fr/404.html"); got.Body != c.page+rest {
			t.Errorf("the file itself is served as %s", got.Body)
		}
	}
}

func TestAPublicServerKeepsItsErrorsToItself(t *testing.T) {
	site := newFakeSite("", map[string]string{"index.html": ""})
	site.before = func() error { return errors.New("secret") }
	var reports atomic.Int64
	_, url := start(t, Options{Report: func(diag.List) { reports.Add(1) }}, site)
	for range 3 {
		if got := hosttest.Request(t, "GET", url); got.Status != http.StatusInternalServerError || strings.Contains(got.Body, "secret") {
			t.Errorf("got %+v", got)
		}
	}
	if reports.Load() != 1 {
		t.Errorf("the problem was reported %d times", reports.Load())
	}
}

func TestAFileIsRenderedOnce(t *testing.T) {
	site := newFakeSite("", map[string]string{"index.html": "front"})
	_, url := start(t, Options{}, site)
	var readers sync.WaitGroup
	for range 20 {
		readers.Go(func() { hosttest.Request(t, "GET", url) })
	}
	if readers.Wait(); site.writes.Load() != 1 {
		t.Errorf("the page was rendered %d times", site.writes.Load())
	}
}

func TestCacheDropsWhatWasUsedLeast(t *testing.T) {
	c := newCache(3 * (entryOverhead + 101))
	for _, path := range []string{"a", "b", "c", "d"} {
		c.put(key{path: path}, &file{plain: variant{body: make([]byte, 100)}})
		c.get(key{path: "a"})
	}
	for path, want := range map[string]bool{"a": true, "b": false, "c": true, "d": true} {
		if kept := c.get(key{path: path}) != nil; kept != want {
			t.Errorf("%s is kept: %v", path, kept)
		}
	}
}

func TestNoRequestFailsDuringReloads(t *testing.T) {
	edition := func(n int) Site {
		return newFakeSite("", map[string]string{"a.ttl": strings.Repeat(fmt.Sprint(n%10), 5000)})
	}
	s, url := start(t, Options{Preview: true}, edition(0))
	var readers sync.WaitGroup
	var reloading sync.Mutex
	for range 4 {
		readers.Go(func() {
			for n := range 100 {
				if got := hosttest.Request(t, "GET", url+"/a.ttl"); got.Status != http.StatusOK || got.Body != strings.Repeat(got.Body[:1], 5000) {
					t.Errorf("got %d with %d bytes", got.Status, len(got.Body))
				}
				reloading.Lock()
				s.Publish(edition(n))
				s.Fail(diag.List{diag.Errorf(diag.Position{}, "test", "broken")})
				reloading.Unlock()
			}
		})
	}
	readers.Wait()
}

func TestShutdownFinishesWhatIsUnderWay(t *testing.T) {
	listener, err := Listen("127.0.0.1", 0)
	if err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	site := newFakeSite("", map[string]string{"index.html": "front"})
	site.before = func() error {
		stop()
		for {
			connection, err := net.Dial("tcp", listener.Addr().String())
			if err != nil {
				return nil // the shutdown has begun
			}
			connection.Close()
		}
	}
	s := New(Options{})
	s.Publish(site)
	ended := make(chan error)
	go func() { ended <- s.Serve(ctx, listener) }()
	if got := hosttest.Request(t, "GET", "http://"+listener.Addr().String()); got.Body != "front" {
		t.Errorf("got %+v", got)
	}
	if err := <-ended; err != nil {
		t.Error(err)
	}
}
