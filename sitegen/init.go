package sitegen

import (
	"cmp"

	"github.com/dcdocs/dcdocs"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/starter"
)

// InitOptions says which project to start, and where.
type InitOptions struct {
	// Dir is the project's folder, which is made if need be. It defaults to the current one.
	Dir string
	// DublinCore asks for the project of DCMI Metadata Terms instead of a small example.
	DublinCore bool
	// Profile asks for a small application profile, as a DCTAP table.
	Profile bool
	// Table asks for a small vocabulary, as a table with a row for each term.
	Table bool
}

// InitResult says what Init wrote.
type InitResult struct {
	Problems Problems
	Files    []string
}

// Init writes a new project. If any of its files exists, it writes nothing.
func Init(options InitOptions) (InitResult, error) {
	project := starter.Small()
	switch {
	case options.DublinCore && (options.Profile || options.Table), options.Profile && options.Table:
		return InitResult{}, usageErrorf("choose one kind of project: Dublin Core, a profile or a table")
	case options.DublinCore:
		project = dcdocs.DublinCore()
	case options.Profile:
		project = starter.Profile()
	case options.Table:
		project = starter.Table()
	}
	files, list, err := starter.Write(cmp.Or(options.Dir, "."), project)
	problems, inputErr := conclude(list)
	return InitResult{problems, files}, cmp.Or(err, inputErr)
}
