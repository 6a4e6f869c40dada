// Package server answers HTTP requests from a site in memory.
//
// A request is only ever looked up in the site's table, never on disk, so nothing else can be
// reached. A file is rendered when it is first asked for and kept in a bounded cache. A reload
// swaps the site and its cache in one step, so a request sees the old site or the new one whole.
//
// A preview differs from a public server in three ways: it adds to each page a script that reloads
// it and shows problems (preview.go), it answers only to this machine's names, and it spends no
// time on compression.
package server

import (
	"crypto/rand"
	"io"
	"net/http"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// Site is a table of files. Several goroutines may use it at once.
type Site interface {
	Find(path string) (int, bool)
	Write(i int, w io.Writer) error
	Hosting() *hosting.Map
}

// Options set up a server.
type Options struct {
	Preview bool
	Host    string // the name or address that the server listens on
	// Report is told, from any goroutine, of each file of a site that cannot be rendered.
	Report func(diag.List)
}

// Server is an [http.Handler]. [Server.Publish] and [Server.Fail] may be called while it serves,
// by one goroutine at a time; one of them must be called before.
type Server struct {
	options  Options
	headers  commonHeaders
	state    atomic.Pointer[state]
	instance string // tells a page that the server was restarted
	editions int
}

// state is what the server shows. It never changes; replaced is closed when another takes over.
type state struct {
	current  *edition // nil until a load succeeds
	previous *edition // stands in for the pages that current cannot render
	version  string
	problems diag.List
	replaced chan struct{}
}

// New returns a server with no site yet.
func New(options Options) *Server {
	s := &Server{options: options, headers: newCommonHeaders(), instance: rand.Text()[:8]}
	s.state.Store(&state{version: s.instance, replaced: make(chan struct{})})
	return s
}

// Publish puts a site in place of the last one, and clears the overlay.
func (s *Server) Publish(site Site) {
	old := s.state.Load()
	s.editions++
	next := state{current: newEdition(site, s.options), previous: old.previous, version: s.instance + "-" + strconv.Itoa(s.editions)}
	if old.current != nil && !old.current.hasFailed() {
		next.previous = old.current
	}
	s.replace(next)
}

// Fail keeps the last site up, under an overlay that shows the problems.
func (s *Server) Fail(problems diag.List) {
	next := *s.state.Load()
	next.problems = problems
	s.replace(next)
}

func (s *Server) replace(next state) {
	next.replaced = make(chan struct{})
	close(s.state.Swap(&next).replaced)
}

// BasePath returns the escaped path at which the site starts.
func (s *Server) BasePath() string { return route.Escape(s.state.Load().basePath()) }

func (now *state) basePath() string {
	if now.current == nil {
		return "/"
	}
	return now.current.site.Hosting().BasePath()
}

const allowedMethods = "GET, HEAD, OPTIONS"

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	s.headers.setAlways(w.Header())
	switch {
	case s.options.Preview && !isOwnHost(r.Host, s.options.Host):
		http.Error(w, "The preview answers only to localhost and to the name given with --host.", http.StatusForbidden)
	case r.Method == http.MethodOptions:
		w.Header().Set("Allow", allowedMethods)
		w.Header().Set("Access-Control-Allow-Origin", "*")
		w.Header().Set("Access-Control-Allow-Headers", hosting.NegotiatedBy)
		w.WriteHeader(http.StatusNoContent)
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", allowedMethods)
		http.Error(w, "The site can only be read.", http.StatusMethodNotAllowed)
	default:
		s.get(exchange{w, r, s.state.Load()})
	}
}

// exchange is one request, with the state that it is answered from.
type exchange struct {
	w http.ResponseWriter
	r *http.Request
	*state
}

// get looks below the base path and then below the root, as a proxy may or may not have taken the
// base path off. Redirects always have it, which is right in both cases.
func (s *Server) get(x exchange) {
	path, base := x.r.URL.Path, x.basePath()
	address, belowBase := strings.CutPrefix(path, base)
	if !belowBase {
		address = strings.TrimPrefix(path, "/")
	}
	switch {
	case s.options.Preview && s.servePreviewFile(x, address):
	case x.current == nil:
		s.serveFailure(x, nil)
	case len(path) == len(base)-1 && strings.HasPrefix(base, path):
		s.redirect(x, "", http.StatusMovedPermanently)
	case s.serveAddress(x, address):
	case belowBase && base != "/" && s.serveAddress(x, path[1:]):
	default:
		s.serveFile(x, key{x.current.site.Hosting().NotFoundPage(address), true})
	}
}

func (s *Server) serveAddress(x exchange, address string) bool {
	if x.current.has(address) {
		if move, moved := x.current.site.Hosting().Moved(address); moved && move.Fragment == "" {
			s.redirect(x, move.To, http.StatusMovedPermanently)
		} else {
			s.serveFile(x, key{path: address})
		}
		return true
	}
	accept, language := x.r.Header["Accept"], x.r.Header["Accept-Language"]
	if target, found := x.current.site.Hosting().Redirect(address, strings.Join(accept, ","), strings.Join(language, ",")); found {
		x.w.Header()["Vary"] = s.headers.varyNegotiated
		s.redirect(x, target, http.StatusSeeOther)
		return true
	}
	switch isFolder := address == "" || strings.HasSuffix(address, "/"); {
	case isFolder && x.current.has(address+route.Specification):
		s.serveFile(x, key{path: address + route.Specification})
	case !isFolder && x.current.has(address+"/"+route.Specification):
		s.redirect(x, address+"/", http.StatusMovedPermanently)
	default:
		return false
	}
	return true
}

// redirect allows other origins, or a script could not follow it to the data.
func (s *Server) redirect(x exchange, target string, status int) {
	x.w.Header()["Location"] = []string{route.Escape(x.basePath() + target)}
	x.w.Header()["Access-Control-Allow-Origin"] = s.headers.anyOrigin
	x.w.WriteHeader(status)
}
