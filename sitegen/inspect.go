package sitegen

import (
	"cmp"
	"io"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/textfile"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dchtml"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/dublincore"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax"
)

// InspectOptions say which page to inspect, and how to print its record.
type InspectOptions struct {
	Page   string    // a file, or "-" for Stdin
	Stdin  io.Reader // read only if Page is "-"
	Format string    // "text", "json" or "ttl"; "" is "text"
	Stdout io.Writer // receives the record; with nil the page is only checked
}

// Inspect prints the Dublin Core record in a web page's meta and link elements, and checks it.
// If the record has errors it is still printed, and the error is [ErrInput].
func Inspect(options InspectOptions) (Problems, error) {
	write, err := recordWriter(options.Format)
	if err != nil {
		return nil, err
	}
	if options.Page == "" || options.Page == "-" && options.Stdin == nil {
		return nil, usageErrorf("there is no page to inspect")
	}
	if strings.HasPrefix(options.Page, "http://") || strings.HasPrefix(options.Page, "https://") {
		return nil, usageErrorf(`dcdocs fetches nothing: save the page to a file, or pipe it to "dcdocs inspect -"`)
	}
	var record dchtml.Record
	name, data, problems := options.readPage()
	if !problems.HasErrors() {
		record, problems = dchtml.Read(name, data, dublincore.Graph())
	}
	if options.Stdout != nil {
		err = write(options.Stdout, record, problems)
	}
	found, verdict := conclude(problems)
	return found, cmp.Or(err, verdict)
}

func (o InspectOptions) readPage() (name string, data []byte, problems diag.List) {
	if o.Page == "-" {
		name = "<stdin>"
		data, problems = textfile.ReadStream(name, o.Stdin)
		return name, data, problems
	}
	data, problems = textfile.ReadBytes(o.Page)
	return o.Page, data, problems
}

func recordWriter(format string) (func(io.Writer, dchtml.Record, diag.List) error, error) {
	switch format {
	case "", "text":
		return func(w io.Writer, r dchtml.Record, _ diag.List) error { return r.WriteText(w) }, nil
	case "json":
		return func(w io.Writer, r dchtml.Record, problems diag.List) error { return r.WriteJSON(w, problems) }, nil
	case "ttl":
		return func(w io.Writer, r dchtml.Record, _ diag.List) error {
			g := r.Graph()
			return syntax.Turtle.Write(w, g, g.Triples(), r.RDFPrefixes())
		}, nil
	}
	return nil, usageErrorf("unknown format %q: use text, json or ttl", format)
}
