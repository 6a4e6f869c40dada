// Package watch tells when a project's input has changed.
//
// Events from the file system are only a reason to look. Whether anything changed is decided by
// listing the project again and comparing its files with how they were before the last load. So it
// does not matter how an editor saves, or which events are merged or repeated; a file that is no
// input never causes a reload; and polling is the same thing with a timer in place of the events.
package watch

import (
	"context"
	"iter"
	"reflect"
	"slices"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

const (
	// quiet lets the several events of one save pass, and maxDelay bounds the wait in a long burst.
	quiet    = 10 * time.Millisecond
	maxDelay = 250 * time.Millisecond
	// settling is how long a file may be missing or half written in the course of a save.
	settling     = 60 * time.Millisecond
	pollInterval = 200 * time.Millisecond
)

// Watcher follows one project. Set its exported fields and call [Watcher.Changes].
type Watcher struct {
	Paths  []string // as for [project.Load]
	Config string
	Poll   bool
	// OnFallback is told why, if events cannot be had and the watcher polls in their place.
	OnFallback func(error)

	notifier *notifier // nil while polling
	last     view
}

// view is a project as it was at one moment.
type view struct {
	project  *project.Project
	problems diag.List
	stamps   stamps
}

// Changes yields the project as it is, and again after each change, until ctx ends. A change that
// is made while the loop's body runs is not missed.
func (w *Watcher) Changes(ctx context.Context) iter.Seq2[*project.Project, diag.List] {
	return func(yield func(*project.Project, diag.List) bool) {
		if !w.Poll {
			var err error
			if w.notifier, err = newNotifier(); err != nil {
				w.OnFallback(err)
			}
		}
		defer w.stopEvents()
		for more := true; more; more = w.wait(ctx) {
			now, changed := w.look()
			w.last = now
			w.follow(now.project.Roots)
			if changed && !yield(now.project, slices.Clone(now.problems)) {
				return
			}
		}
	}
}

// Settled waits a moment, and reports whether the project is still as it was last yielded. If it
// is not, its errors may be those of a save half done, and it will be yielded again.
func (w *Watcher) Settled() bool {
	time.Sleep(settling)
	if _, changed := w.look(); changed {
		w.last.project = nil // even if it changes back
		if w.notifier != nil {
			w.notifier.signal()
		}
		return false
	}
	return true
}

func (w *Watcher) look() (now view, changed bool) {
	now.project, now.problems = project.Load(w.Paths, w.Config)
	now.stamps, changed = w.last.stamps.renew(now.project.Files())
	return now, changed || !slices.Equal(now.problems.Sorted(), w.last.problems.Sorted()) || !reflect.DeepEqual(now.project, w.last.project)
}

func (w *Watcher) follow(roots []string) {
	if w.notifier == nil {
		return
	}
	if err := w.notifier.follow(plan(roots)); err != nil {
		w.stopEvents()
		w.OnFallback(err)
	}
}

func (w *Watcher) stopEvents() {
	if w.notifier != nil {
		w.notifier.close()
		w.notifier = nil
	}
}

// wait returns when it is time to look again, or false when ctx ends.
func (w *Watcher) wait(ctx context.Context) bool {
	var events <-chan struct{}
	var timer <-chan time.Time
	if w.notifier == nil {
		timer = time.After(pollInterval)
	} else {
		events = w.notifier.wake
	}
	for deadline := (<-chan time.Time)(nil); ; {
		select {
		case <-ctx.Done():
			return false
		case <-timer:
			return true
		case <-deadline:
			return true
		case <-events:
			if timer = time.After(quiet); deadline == nil {
				deadline = time.After(maxDelay)
			}
		}
	}
}
