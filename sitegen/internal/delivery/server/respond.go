package server

import (
	"bytes"
	"io"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
)

const contentPolicy = "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'"

// slowestReader, in bytes a second, sets how long a large file may take.
const slowestReader = 16 << 10

// commonHeaders are values that all responses share, so that a request allocates none of them.
type commonHeaders struct {
	nosniff, referrer, revalidate, policy, anyOrigin, gzip, varyEncoding, varyNegotiated []string
}

func newCommonHeaders() commonHeaders {
	return commonHeaders{
		nosniff: []string{"nosniff"}, referrer: []string{"strict-origin-when-cross-origin"}, revalidate: []string{"no-cache"},
		policy: []string{contentPolicy}, anyOrigin: []string{"*"}, gzip: []string{"gzip"},
		varyEncoding: []string{"Accept-Encoding"}, varyNegotiated: []string{hosting.NegotiatedBy},
	}
}

func (c *commonHeaders) setAlways(h http.Header) {
	h["X-Content-Type-Options"], h["Cache-Control"] = c.nosniff, c.revalidate
}

func (s *Server) serveFile(x exchange, k key) {
	status := http.StatusOK
	if k.notFound {
		if status = http.StatusNotFound; !x.current.has(k.path) {
			http.NotFound(x.w, x.r)
			return
		}
	}
	source := x.current
	f, problems := source.file(k)
	if f == nil && x.previous != nil && x.previous.has(k.path) {
		source = x.previous
		f, _ = source.file(k)
	}
	if f == nil {
		s.serveFailure(x, problems)
		return
	}

	h := x.w.Header()
	h["Content-Type"] = f.mediaType
	if f.isData {
		h["Access-Control-Allow-Origin"] = s.headers.anyOrigin
	} else if !s.options.Preview {
		h["Content-Security-Policy"], h["Referrer-Policy"] = s.headers.policy, s.headers.referrer
		if x.current.site.Hosting().RemoteImages() {
			h.Set("Content-Security-Policy", strings.Replace(contentPolicy, "data:", "data: https: http:", 1))
		}
	}
	if s.options.Preview && f.isPage {
		h.Set("Cache-Control", "no-store")
		x.w.WriteHeader(status)
		source.writeBody(x, k, f, &f.plain)
		_, _ = io.WriteString(x.w, x.reloadTag(problems))
		return
	}
	s.send(x, source, k, f, status)
}

// send chooses an encoding, and answers conditional and range requests.
func (s *Server) send(x exchange, source *edition, k key, f *file, status int) {
	h, asked := x.w.Header(), x.r.Header
	wantsPart := len(asked["Range"]) > 0 && status == http.StatusOK && !f.streamed
	v := &f.plain
	if f.gzipped.etag != nil {
		if h["Vary"] = s.headers.varyEncoding; !wantsPart && acceptsGzip(asked["Accept-Encoding"]) {
			v = &f.gzipped
		}
	}
	if status == http.StatusOK {
		if h["Etag"] = v.etag; hasETag(asked["If-None-Match"], v.etag[0]) {
			x.w.WriteHeader(http.StatusNotModified)
			return
		}
	}
	if extra := time.Duration(f.size/slowestReader) * time.Second; extra > writeTimeout/2 {
		_ = http.NewResponseController(x.w).SetWriteDeadline(time.Now().Add(writeTimeout + extra))
	}
	if wantsPart {
		http.ServeContent(x.w, x.r, "", time.Time{}, bytes.NewReader(v.body))
		return
	}
	if v == &f.gzipped {
		h["Content-Encoding"] = s.headers.gzip
	}
	if v.length != nil {
		h["Content-Length"] = v.length
	}
	x.w.WriteHeader(status)
	source.writeBody(x, k, f, v)
}

func (e *edition) writeBody(x exchange, k key, f *file, v *variant) {
	if x.r.Method == http.MethodHead {
		return
	}
	if !f.streamed {
		writeJoined(x, v.body)
		return
	}
	i, _ := e.site.Find(k.path)
	var err error
	if v == &f.gzipped {
		compressor := gzip.NewWriter(x.w)
		if err = e.site.Write(i, compressor); err == nil {
			err = compressor.Close()
		}
	} else {
		err = e.site.Write(i, x.w)
	}
	if err != nil {
		panic(http.ErrAbortHandler) // breaks the connection, so that a part is not taken for the whole
	}
}

func hasETag(header []string, etag string) bool {
	for _, line := range header {
		for item := range strings.SplitSeq(line, ",") {
			if item = strings.TrimSpace(item); item == "*" || strings.TrimPrefix(item, "W/") == etag {
				return true
			}
		}
	}
	return false
}

func acceptsGzip(header []string) bool {
	byWildcard := false
	for _, line := range header {
		for item := range strings.SplitSeq(line, ",") {
			name, parameter, _ := strings.Cut(strings.ToLower(item), ";")
			accepted := true
			if value, given := strings.CutPrefix(strings.TrimSpace(parameter), "q="); given {
				quality, _ := strconv.ParseFloat(value, 64)
				accepted = quality > 0
			}
			switch strings.TrimSpace(name) {
			case "gzip":
				return accepted
			case "*":
				byWildcard = accepted
			}
		}
	}
	return byWildcard
}

func isCompressible(mediaType string) bool {
	return strings.HasPrefix(mediaType, "text/") || strings.HasSuffix(mediaType, "xml") ||
		strings.HasSuffix(mediaType, "json") || strings.HasSuffix(mediaType, "n-triples")
}

func compress(body []byte) []byte {
	var compressed bytes.Buffer
	compressor := gzip.NewWriter(&compressed)
	_, _ = compressor.Write(body) // a buffer cannot fail
	_ = compressor.Close()
	return bytes.Clone(compressed.Bytes())
}
