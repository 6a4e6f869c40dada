package output

import (
	"strings"
	"testing"
)

func TestCheckoutWithCRLF(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, files{"a.html": "a\n", "stale.html": "b\nc\n"}, Options{})
	for name, content := range snapshot(t, dir) {
		put(t, dir, files{name: strings.ReplaceAll(content, "\n", "\r\n")})
	}
	publish(t, dir, files{"a.html": "a\n"}, Options{})
	expect(t, dir, fresh(t, files{"a.html": "a\n"}))
}
