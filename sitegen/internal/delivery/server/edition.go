package server

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"hash"
	"runtime"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/singleflight"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting"
)

const (
	cacheBytes = 64 << 20
	// A larger file is written anew for each request, so that it cannot empty the cache.
	maxKeptBytes = 16 << 20
	// Below this, compression saves no packet.
	minCompressedBytes = 512
)

// edition is one load of a site, with the files that have been rendered from it.
type edition struct {
	site    Site
	options Options
	cache   *cache
	flights singleflight.Group
	slots   chan struct{} // bounds the memory of the renders under way

	mutex  sync.Mutex
	failed map[diag.Problem]bool
}

// key names a response's body.
type key struct {
	path     string
	notFound bool // the page stands in for a missing one, at that one's address
}

// file is a rendered file. Its header values are ready to use, and must not be changed.
type file struct {
	mediaType      []string
	isData, isPage bool
	streamed       bool // too large to keep, so the variants have no body
	size           int64
	plain, gzipped variant // the second is zero if the file is not worth compressing
}

type variant struct {
	body         []byte
	etag, length []string
}

func newEdition(site Site, options Options) *edition {
	return &edition{
		site: site, options: options, cache: newCache(cacheBytes),
		slots: make(chan struct{}, 2*runtime.GOMAXPROCS(0)), failed: map[diag.Problem]bool{},
	}
}

func (e *edition) has(path string) bool {
	_, found := e.site.Find(path)
	return found && !hosting.IsPrivate(path)
}

// file renders a file that the site has, once however many requests wait for it.
func (e *edition) file(k key) (*file, diag.List) {
	if f := e.cache.get(k); f != nil {
		return f, nil
	}
	rendered, err, _ := e.flights.Do(strconv.FormatBool(k.notFound)+k.path, func() (any, error) {
		if f := e.cache.get(k); f != nil {
			return f, nil
		}
		e.slots <- struct{}{}
		defer func() { <-e.slots }()
		f, err := e.render(k)
		if err == nil {
			e.cache.put(k, f)
		}
		return f, err
	})
	if err != nil {
		return nil, e.fail(k.path, err)
	}
	return rendered.(*file), nil
}

func (e *edition) render(k key) (*file, error) {
	i, _ := e.site.Find(k.path)
	out := recorder{hash: sha256.New()}
	if err := e.site.Write(i, &out); err != nil {
		return nil, err
	}
	mediaType, isData := hosting.MediaType(k.path)
	f := &file{
		mediaType: []string{mediaType}, isData: isData, isPage: strings.HasPrefix(mediaType, "text/html"),
		size: out.size, streamed: out.size > maxKeptBytes,
	}
	body := bytes.Clone(out.body) // without the spare capacity, which the cache would not count
	if k.notFound && !f.streamed {
		body = anchorLinks(body, k.path, e.site.Hosting())
		f.size = int64(len(body))
	}
	digest := base64.RawURLEncoding.EncodeToString(out.hash.Sum(nil)[:12])
	f.plain = variant{body, []string{`"` + digest + `"`}, []string{strconv.FormatInt(f.size, 10)}}
	if !e.options.Preview && f.size >= minCompressedBytes && isCompressible(mediaType) {
		f.gzipped.etag = []string{`"` + digest + `.gz"`}
		if !f.streamed {
			f.gzipped.body = compress(body)
			f.gzipped.length = []string{strconv.Itoa(len(f.gzipped.body))}
		}
	}
	return f, nil
}

// fail reports a problem the first time that it occurs, so that requests cannot flood the log.
func (e *edition) fail(path string, err error) diag.List {
	problem, isProblem := errors.AsType[diag.Problem](err)
	if !isProblem {
		problem = diag.Errorf(diag.Position{File: path}, "render-failed", "cannot make the file: %v", err)
	}
	e.mutex.Lock()
	repeated := e.failed[problem]
	e.failed[problem] = true
	e.mutex.Unlock()
	if !repeated {
		e.options.Report(diag.List{problem})
	}
	return diag.List{problem}
}

func (e *edition) hasFailed() bool {
	e.mutex.Lock()
	defer e.mutex.Unlock()
	return len(e.failed) > 0
}

// recorder measures and hashes what is written, and keeps it unless it grows too large.
type recorder struct {
	hash hash.Hash
	body []byte
	size int64
}

func (r *recorder) Write(data []byte) (int, error) {
	if r.size += int64(len(data)); r.size > maxKeptBytes {
		r.body = nil
	} else {
		r.body = append(r.body, data...)
	}
	return r.hash.Write(data)
}
