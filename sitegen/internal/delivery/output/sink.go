package output

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// bufferSize lets nearly every page be written with one system call.
const bufferSize = 256 << 10

// sink takes one worker's files, one after another. It holds the content against the file on disk
// for as long as the two agree, and only then begins a staged file.
type sink struct {
	ctx           context.Context
	buffer        *bufio.Writer
	scratch       []byte
	live, staging cursor

	path      string
	state     *fileState
	old, next file
	comparing bool  // old is open
	err       error // the first failure to write, whatever the site makes of it
}

func newSink(ctx context.Context, dir string) *sink {
	s := &sink{ctx: ctx, live: cursor{root: dir}, staging: cursor{root: filepath.Join(dir, stagingFolder)}}
	s.buffer = bufio.NewWriterSize(s, bufferSize)
	return s
}

func (s *sink) close() {
	s.live.close()
	s.staging.close()
}

func (s *sink) render(site Site, i int, state *fileState) error {
	if err := s.ctx.Err(); err != nil {
		return err
	}
	s.path, s.state, s.err = site.Path(i), state, nil
	s.buffer.Reset(s)
	if state.present {
		s.openOld()
	}
	err := site.Write(i, s.buffer)
	if err == nil && s.buffer.Flush() == nil && !state.staged && !s.oldEnds() {
		s.err = s.begin()
	}
	if s.comparing {
		s.old.Close()
		s.comparing = false
	}
	if state.staged {
		if closeErr := s.next.Close(); s.err == nil {
			s.err = closeErr
		}
	}
	if s.err != nil {
		err = s.err
	}
	if err != nil {
		return fmt.Errorf("%s: %w", s.path, err)
	}
	return nil
}

// openOld opens the file on disk. If it cannot be read it counts as changed.
func (s *sink) openOld() {
	if s.scratch == nil {
		s.scratch = make([]byte, bufferSize)
	}
	err := s.live.move(path.Dir(s.path))
	if err == nil {
		s.old, err = s.live.folder.open(path.Base(s.path))
	}
	s.comparing = err == nil
}

// Write takes what the buffer passes on.
func (s *sink) Write(data []byte) (int, error) {
	s.err = s.ctx.Err()
	if s.err == nil && !s.state.staged && !s.oldHas(data) {
		s.err = s.begin()
	}
	if s.err == nil && s.state.staged {
		_, s.err = s.next.Write(data)
	}
	if s.err != nil {
		return 0, s.err
	}
	return s.state.Write(data)
}

// oldHas reports whether the file on disk goes on with data.
func (s *sink) oldHas(data []byte) bool {
	for offset := s.state.size; s.comparing && len(data) > 0; {
		n, _ := s.old.ReadAt(s.scratch[:min(len(data), len(s.scratch))], offset)
		if n == 0 || !bytes.Equal(s.scratch[:n], data[:n]) {
			return false
		}
		data, offset = data[n:], offset+int64(n)
	}
	return s.comparing
}

// oldEnds reports whether the file on disk has nothing more.
func (s *sink) oldEnds() bool {
	if !s.comparing {
		return false
	}
	n, err := s.old.ReadAt(s.scratch[:1], s.state.size)
	return n == 0 && errors.Is(err, io.EOF)
}

// begin starts the staged file, with the part that was found unchanged.
func (s *sink) begin() (err error) {
	dir := path.Dir(s.path)
	if err = s.staging.move(dir); errors.Is(err, fs.ErrNotExist) {
		if err = os.MkdirAll(filepath.Join(s.staging.root, dir), 0o777); err == nil {
			err = s.staging.move(dir)
		}
	}
	if err != nil {
		return err
	}
	if s.next, err = s.staging.folder.create(path.Base(s.path)); errors.Is(err, fs.ErrExist) {
		return errors.New("the site has another path that this file system takes for the same")
	} else if err != nil {
		return err
	}
	s.state.staged = true
	if s.state.size == 0 {
		return nil
	}
	copied, err := io.CopyBuffer(s.next, io.NewSectionReader(s.old, 0, s.state.size), s.scratch)
	if err == nil && copied != s.state.size {
		return errors.New("another program changed the file during the build")
	}
	return err
}

// cursor keeps open the folder below root that was used last.
type cursor struct {
	root   string
	dir    string // "" if none is open
	folder folder
}

func (c *cursor) move(dir string) (err error) {
	if dir == c.dir {
		return nil
	}
	c.close()
	if c.folder, err = openFolder(filepath.Join(c.root, dir)); err == nil {
		c.dir = dir
	}
	return err
}

func (c *cursor) close() {
	if c.dir != "" {
		c.folder.close()
		c.dir = ""
	}
}
