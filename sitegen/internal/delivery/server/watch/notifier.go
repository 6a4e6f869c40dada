package watch

import (
	"errors"
	"io/fs"
	"os"
	"slices"
	"sync/atomic"

	"github.com/fsnotify/fsnotify"
)

// notifier turns the events that may concern a project into a signal.
type notifier struct {
	events  *fsnotify.Watcher
	wake    chan struct{}
	places  atomic.Pointer[places]
	watched map[string]os.FileInfo
}

func newNotifier() (*notifier, error) {
	events, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	n := &notifier{events: events, wake: make(chan struct{}, 1), watched: map[string]os.FileInfo{}}
	n.places.Store(&places{})
	go n.listen()
	return n, nil
}

func (n *notifier) listen() {
	for open := true; open; {
		var event fsnotify.Event
		select {
		case event, open = <-n.events.Events:
			if n.places.Load().concerns(event.Name) {
				n.signal()
			}
		case _, open = <-n.events.Errors: // events were lost
			n.signal()
		}
	}
}

func (n *notifier) signal() {
	select {
	case n.wake <- struct{}{}:
	default:
	}
}

// follow watches the given places and no others. If any is new it signals, for something may have
// happened there before the watch began.
func (n *notifier) follow(p *places) error {
	if old := n.places.Swap(p); !p.within(old) {
		defer n.signal()
	}
	live := slices.Sorted(slices.Values(n.events.WatchList()))
	for dir, before := range n.watched {
		now, err := os.Stat(dir)
		if _, alive := slices.BinarySearch(live, dir); !alive || !p.folders[dir] || err != nil || !os.SameFile(before, now) {
			_ = n.events.Remove(dir) // it may have gone with its folder
			delete(n.watched, dir)
		}
	}
	for dir := range p.folders {
		if n.watched[dir] != nil {
			continue
		}
		info, err := os.Stat(dir)
		if err == nil {
			err = n.events.Add(dir)
		}
		if err == nil {
			n.watched[dir] = info
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		n.signal()
	}
	return nil
}

func (n *notifier) close() { _ = n.events.Close() }
