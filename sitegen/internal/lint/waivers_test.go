package lint

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

func TestWaivers(t *testing.T) {
	dir := testkit.Folder(t, `-- dcdocs.yaml --
waivers:
  - {code: undefined-term, terms: ["v:Gone", "v:Mended"], reason: r}
  - {code: hierarchy-cycle, terms: [Book, "http://example.org/v#Agent"], reason: r}
  - {code: bad-date, reason: r}
  - {code: dead-link, reason: r}
  - {code: missing-lable, reason: r}
  - {code: encoding-guessed, reason: r}
-- vocab/v.ttl --
`+sound()+`:author rdfs:range :Gone, :Lost ; dcterms:issued "soon" .
:Book rdfs:subClassOf :Book . :Agent rdfs:subClassOf :Agent . :Person rdfs:subClassOf :Person .`)
	const unknown = `6 waiver-unknown: no warning has the code "missing-lable" (did you mean "missing-label"?)`
	expect(t, check(t, dir),
		"2 waiver-unused: there is no undefined-term on v:Mended to waive", "5 waiver-unused: there is no dead-link to waive", unknown,
		"7 waiver-unused", "v:Lost is not defined", "v:Person is its own")

	pub, _ := load(t, dir)
	guess := diag.Warningf(diag.Position{}, "encoding-guessed", "a warning").WithHint("mend it")
	failure := diag.Errorf(diag.Position{}, "encoding-guessed", "an error").WithHint("mend it")
	expect(t, Waive(diag.List{guess, failure}, pub), "an error", unknown)
}

// A waiver of a code that is missing from the list would become an error once its fault is mended.
func TestLoadWarningsAreKnown(t *testing.T) {
	warning, seen := regexp.MustCompile(`Warningf\([^"\n]*"([a-z-]+)",`), 0
	internal := os.DirFS(filepath.Join(testkit.Root(t), "sitegen", "internal"))
	err := fs.WalkDir(internal, ".", func(path string, _ fs.DirEntry, err error) error {
		if slices.Contains([]string{"input/dchtml", "lint", "delivery"}, path) {
			return fs.SkipDir // their warnings are never waived
		}
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(internal, path)
		for _, match := range warning.FindAllStringSubmatch(string(source), -1) {
			if seen++; !slices.Contains(strings.Fields(loadWarnings), match[1]) {
				t.Errorf("%s gives the warning %s, which loadWarnings lacks", path, match[1])
			}
		}
		return err
	})
	if err != nil || seen == 0 {
		t.Fatalf("%d warnings seen: %v", seen, err)
	}
}
