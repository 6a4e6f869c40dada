package sitegen

import (
	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
	"github.com/dcdocs/dcdocs/sitegen/internal/model/publication"
)

// Input says what to work on. The zero value means the project in the current folder.
type Input struct {
	// Paths are vocabulary files and folders, or the one folder of a project.
	Paths []string
	// Config names a configuration file, whose folder is then the project's.
	Config string
}

// load returns nil beside errors.
func (in Input) load() (*publication.Publication, diag.List) {
	p, problems := project.Load(in.Paths, in.Config)
	if problems.HasErrors() {
		return nil, problems
	}
	pub, more := publication.Load(p, nil)
	return pub, append(problems, more...)
}
