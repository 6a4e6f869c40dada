package textfile

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

const gzipMagic = "\x1F\x8B"

// UnpackedName returns a file's name or path without a final ".gz", in any case. Its extension
// is then that of the content.
func UnpackedName(name string) string {
	if extension := filepath.Ext(name); strings.EqualFold(extension, ".gz") {
		return strings.TrimSuffix(name, extension)
	}
	return name
}

// PackFor returns data as a file of this name should hold it: packed, if the name ends in ".gz".
func PackFor(name string, data []byte) []byte {
	if UnpackedName(name) == name {
		return data
	}
	var archive bytes.Buffer
	w := gzip.NewWriter(&archive)
	_, _ = w.Write(data) // a buffer does not fail
	_ = w.Close()
	return archive.Bytes()
}

// unpack returns what a gzip archive holds, and other data as it is. The content decides, since a
// browser may unpack a download and keep its name, and standard input has none.
func unpack(name string, data []byte) ([]byte, diag.List) {
	if !bytes.HasPrefix(data, []byte(gzipMagic)) {
		return data, nil
	}
	// Measuring first takes no memory, so a small file cannot claim a gigabyte only to be refused.
	size, err := inflate(io.Discard, data)
	switch at := (diag.Position{File: name}); {
	case size > MaxSize:
		return nil, tooLarge(name, "the file unpacks to more")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, diag.List{diag.Errorf(at, "file-unreadable", "the gzip archive is cut short").WithHint(packAgain)}
	case err != nil:
		return nil, diag.List{diag.Errorf(at, "file-unreadable", "the gzip archive is damaged").WithHint(packAgain)}
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, _ = inflate(content, data) // it has just succeeded
	return content.Bytes(), nil
}

func inflate(w io.Writer, data []byte) (size int64, err error) {
	archive, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return 0, err
	}
	return io.Copy(w, io.LimitReader(archive, MaxSize+1))
}

const packAgain = "fetch or pack it again; gzip -t checks it"

// Head returns up to size bytes from the start of what [ReadBytes] would, without reading the rest.
// A file that cannot be read gives none.
func Head(path string, size int) []byte {
	file, problems := open(path)
	if problems.HasErrors() {
		return nil
	}
	defer file.Close()
	buffered := bufio.NewReader(file)
	var content io.Reader = buffered
	if magic, _ := buffered.Peek(len(gzipMagic)); string(magic) == gzipMagic {
		archive, err := gzip.NewReader(buffered)
		if err != nil {
			return nil
		}
		content = archive
	}
	head, _ := io.ReadAll(io.LimitReader(content, int64(size))) // damage is for the whole reading to report
	return head
}
