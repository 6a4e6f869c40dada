package server

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"html"
	"io"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"strings"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// previewDir starts with a dot, so no site can have a file in it.
const previewDir = ".dcdocs/"

const (
	overlayLimit = 20
	// heartbeat keeps a proxy from closing a quiet stream of events.
	heartbeat = 25 * time.Second
)

var (
	//go:embed reload.js
	reloadScript string
	//go:embed overlay.css
	overlayStyle string
)

// event tells a page which site is current, and what is wrong, as the terminal shows it.
type event struct {
	Version  string `json:"version"`
	Problems string `json:"problems"`
}

func (s *Server) servePreviewFile(x exchange, address string) bool {
	var text string
	switch address {
	case previewDir + "events":
		s.serveEvents(x)
		return true
	case previewDir + "reload.js":
		text = reloadScript
	case previewDir + "overlay.css":
		text = overlayStyle
	default:
		return false
	}
	mediaType, _ := hosting.MediaType(address)
	x.w.Header().Set("Content-Type", mediaType)
	_, _ = io.WriteString(x.w, text)
	return true
}

// serveEvents sends the state, not its changes, and sends it first on connecting. So a page misses
// nothing while it loads or is hidden, and a slow one skips to the latest.
func (s *Server) serveEvents(x exchange) {
	x.w.Header().Set("Content-Type", "text/event-stream")
	x.w.Header().Set("X-Accel-Buffering", "no")
	if x.r.Method == http.MethodHead {
		return
	}
	stream := http.NewResponseController(x.w)
	for {
		now := s.state.Load()
		data, _ := json.Marshal(event{now.version, describe(now.problems)}) // strings always encode
		_ = stream.SetWriteDeadline(time.Now().Add(writeTimeout))
		if _, err := fmt.Fprintf(x.w, "retry: 500\ndata: %s\n\n", data); err != nil || stream.Flush() != nil {
			return
		}
		select {
		case <-now.replaced:
		case <-time.After(heartbeat):
		case <-x.r.Context().Done():
			return
		}
	}
}

// reloadTag goes after the end of a page, where a browser still adds it to the body. own are the
// problems of rendering that page.
func (now *state) reloadTag(own diag.List) string {
	textfile.AddExcerpts(own)
	return fmt.Sprintf(`<script src="%sreload.js" data-version="%s" data-problems="%s" data-page-problems="%s"></script>`,
		route.Escape(now.basePath()+previewDir), now.version,
		html.EscapeString(describe(now.problems)), html.EscapeString(describe(own)))
}

func describe(problems diag.List) string {
	errors := slices.DeleteFunc(problems.Sorted(), func(p diag.Problem) bool { return p.Severity != diag.Error })
	var text strings.Builder
	_ = diag.WriteText(&text, errors, overlayLimit) // a builder cannot fail
	return text.String()
}

// serveFailure answers when there is no file to show. Only a preview says why.
func (s *Server) serveFailure(x exchange, own diag.List) {
	if !s.options.Preview {
		http.Error(x.w, "The file could not be made.", http.StatusInternalServerError)
		return
	}
	x.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	x.w.Header().Set("Cache-Control", "no-store")
	x.w.WriteHeader(http.StatusInternalServerError)
	tag := x.reloadTag(own)
	_, _ = fmt.Fprintf(x.w, `<!doctype html><html lang="en"><meta charset="utf-8"><title>The input has errors</title><body><noscript><pre>%s</pre></noscript>%s`,
		html.EscapeString(describe(slices.Concat(x.problems, own))), tag)
}

// isOwnHost reports whether a Host header names this machine. Another name may be a web site's,
// pointed at this machine in order to read the preview. An address cannot be, and a server that is
// open to the network does not know all of its own.
func isOwnHost(header, listening string) bool {
	name, _, err := net.SplitHostPort(header)
	if err != nil {
		name = strings.Trim(header, "[]")
	}
	name = strings.ToLower(strings.TrimSuffix(name, "."))
	if _, err := netip.ParseAddr(name); err == nil && !isLoopback(listening) {
		return true
	}
	return isLoopback(name) || strings.EqualFold(name, listening)
}

func isLoopback(name string) bool {
	address, err := netip.ParseAddr(name)
	return err == nil && address.IsLoopback() || name == "localhost" || strings.HasSuffix(name, ".localhost")
}
