package sitegen

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/delivery/server"
	"github.com/dcdocs/dcdocs/sitegen/internal/delivery/server/watch"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/lint"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/site"
)

// ServeOptions say what to serve, and where.
type ServeOptions struct {
	Input
	Host    string    // the address to listen on; "" is 127.0.0.1
	Port    int       // 0 is any free port
	NoWatch bool      // load once and serve the public, instead of previewing changes
	Poll    bool      // look for changes on a timer, for mounts that send no events
	Stdout  io.Writer // receives a line with the site's URL once it answers; may be nil
	Stderr  io.Writer // receives reloads, and the problems found while serving; may be nil
}

// Serve answers HTTP requests for a site, which it renders in memory, until ctx ends.
//
// It returns only the problems that keep it from starting. For a preview those are files that are
// named in the options and do not exist; it shows other errors in the browser, and waits for them
// to be mended.
func Serve(ctx context.Context, options ServeOptions) (Problems, error) {
	switch {
	case options.Port < 0 || options.Port > 65535:
		return nil, usageErrorf("there is no port %d: use one from 1 to 65535, or 0 for any free one", options.Port)
	case options.NoWatch && options.Poll:
		return nil, usageErrorf("--poll is a way of watching, so it cannot go with --no-watch")
	}
	if missing := missingFiles(options.Input); len(missing) > 0 {
		return conclude(missing)
	}
	options.Host = cmp.Or(strings.Trim(options.Host, "[]"), "127.0.0.1")
	listener, err := server.Listen(options.Host, options.Port)
	if err != nil {
		return nil, err
	}
	defer listener.Close()
	s := &serving{ServeOptions: options, listener: listener}
	s.server = server.New(server.Options{
		Preview: !options.NoWatch, Host: options.Host, Report: func(problems diag.List) { s.log(problems, "") },
	})
	if !options.NoWatch {
		return nil, s.preview(ctx)
	}
	p, problems := project.Load(options.Paths, options.Config)
	if problems = s.publish(p, problems, nil); problems.HasErrors() {
		return conclude(problems)
	}
	s.log(problems, "")
	return nil, s.serve(ctx)
}

func missingFiles(in Input) diag.List {
	var problems diag.List
	for _, path := range append(slices.Clip(in.Paths), cmp.Or(in.Config, ".")) {
		if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
			problems.Add(diag.Unreadable(path, err))
		}
	}
	return problems
}

// serving is one call of Serve.
type serving struct {
	ServeOptions
	listener net.Listener
	server   *server.Server
	sites    site.Cache
	writing  sync.Mutex // Stdout and Stderr may be one writer
}

// publish loads a project, and unless it has errors puts its site up. It returns the problems
// with their excerpts.
func (s *serving) publish(p *project.Project, problems diag.List, cache *publication.Cache) diag.List {
	if !problems.HasErrors() {
		pub, more := publication.Load(p, cache)
		if problems.Add(more...); pub != nil {
			files, more := s.sites.New(pub)
			if problems = lint.Waive(append(problems, more...), pub); !problems.HasErrors() {
				s.server.Publish(files)
			}
		}
	}
	textfile.AddExcerpts(problems)
	return problems
}

func (s *serving) serve(ctx context.Context) error {
	host := s.Host
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	if s.Stdout != nil {
		port := strconv.Itoa(s.listener.Addr().(*net.TCPAddr).Port)
		s.writing.Lock()
		_, err := fmt.Fprintf(s.Stdout, "Serving http://%s%s\n", net.JoinHostPort(host, port), s.server.BasePath())
		s.writing.Unlock()
		if err != nil {
			return err
		}
	}
	return s.server.Serve(ctx, s.listener)
}

// preview reloads on every change, and starts to serve after the first load, whatever came of it.
func (s *serving) preview(ctx context.Context) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	watcher := watch.Watcher{Paths: s.Paths, Config: s.Config, Poll: s.Poll, OnFallback: func(err error) {
		s.log(nil, fmt.Sprintf("Polling for changes, as the system gives no events: %v\n", err))
	}}
	cache := publication.NewCache()
	var running errgroup.Group
	var warned diag.List
	started := false
	for p, problems := range watcher.Changes(ctx) {
		start := time.Now()
		switch problems = s.publish(p, problems, cache); {
		case problems.HasErrors() && started && !watcher.Settled():
		case problems.HasErrors():
			s.server.Fail(problems)
			s.log(problems, "Waiting for the errors to be mended\n")
		case started:
			s.log(newProblems(problems, warned), fmt.Sprintf("Reloaded in %d ms\n", time.Since(start).Milliseconds()))
			warned = problems
		default:
			s.log(problems, "")
			warned = problems
		}
		if !started {
			started = true
			running.Go(func() error {
				defer stop()
				return s.serve(ctx)
			})
		}
	}
	return running.Wait()
}

// newProblems leaves out the problems that were there before, even if they have moved, so that
// each save does not repeat every warning.
func newProblems(now, before diag.List) diag.List {
	identity := func(p diag.Problem) [3]string { return [3]string{p.File, p.Code, p.Message} }
	known := map[[3]string]bool{}
	for _, p := range before {
		known[identity(p)] = true
	}
	return slices.DeleteFunc(slices.Clone(now), func(p diag.Problem) bool { return known[identity(p)] })
}

// log ignores a failure to write: a closed terminal is no reason to stop serving.
func (s *serving) log(problems diag.List, note string) {
	if s.Stderr == nil {
		return
	}
	textfile.AddExcerpts(problems)
	s.writing.Lock()
	defer s.writing.Unlock()
	_ = diag.WriteText(s.Stderr, problems.Sorted(), printLimit)
	_, _ = io.WriteString(s.Stderr, note)
}
