package built

import (
	"slices"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestFaultsAreFound(t *testing.T) {
	dir := testkit.Folder(t, `
-- terms.json --
{"languages": ["en"], "terms": []}
-- sitemap.xml --
<urlset/>
-- index.html --
<a id=a href="#b"></a><a id=a href="gone.html" onclick=x></a><script>x</script><img src="https://example.org/i.png">
`)
	want := []string{
		"index.html: a request to https://example.org/i.png", "index.html: an inline script",
		"index.html: dead link to gone.html#", "index.html: dead link to index.html#b",
		"index.html: index.html: warning: the page has no Dublin Core record [record-missing]",
		"index.html: the attribute onclick", `index.html: the id "a" twice`,
	}
	if got := Open(t, dir).Faults(); !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}
