package content

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
)

const maxFrontMatter = 16 << 10

var keyLine = regexp.MustCompile(`^["']?[\w-]+["']? *:(?:\s|$)`)

// frontMatterEnd gives the index of the line that closes the front matter, or 0 if there is none.
// A page may also begin with a rule, so one of the lines between must look like a key.
func frontMatterEnd(lines []string) int {
	if strings.TrimSpace(lines[0]) != "---" {
		return 0
	}
	end := 1 + slices.IndexFunc(lines[1:], func(line string) bool {
		line = strings.TrimRight(line, " \t")
		return line == "---" || line == "..."
	})
	if end > 1 && !slices.ContainsFunc(lines[1:end], keyLine.MatchString) {
		return 0
	}
	return end
}

// readFrontMatter takes the title, and blanks the lines that it has read.
func (p *Page) readFrontMatter(lines []string) diag.List {
	end := frontMatterEnd(lines)
	if end == 0 {
		return nil
	}
	failure := func(line, column int, message string) diag.List {
		problem := diag.Errorf(diag.Position{File: p.File, Line: line, Column: column}, "page-front-matter", "%s", message)
		problem.Excerpt = lines[line-1]
		return diag.List{problem.WithHint(`between the two lines of "---" write a line such as: title: "Usage: a guide"`)}
	}
	source := "\n" + strings.Join(lines[1:end], "\n") + "\n"
	if len(source) > maxFrontMatter {
		return failure(1, 0, "the front matter is longer than 16 kB")
	}
	file, err := parser.ParseBytes([]byte(source), 0)
	if yamlError, ok := errors.AsType[yaml.Error](err); ok && yamlError.GetToken() != nil {
		at := yamlError.GetToken().Position
		return failure(min(max(at.Line, 1), end), at.Column, "the front matter is not YAML: "+yamlError.GetMessage())
	} else if err != nil {
		return failure(1, 0, "the front matter is not YAML")
	}
	if pair := titlePair(file); pair != nil {
		p.TitleLine = min(pair.Key.GetToken().Position.Line, end)
		switch value := pair.Value.(type) {
		case *ast.NullNode:
		case *ast.LiteralNode:
			p.Title = value.Value.Value
		case *ast.StringNode, *ast.IntegerNode, *ast.FloatNode, *ast.BoolNode, *ast.InfinityNode, *ast.NanNode:
			p.Title = value.GetToken().Value // as written: "1.10" is not 1.1
		default:
			return failure(p.TitleLine, 0, "the title is not plain text")
		}
		p.Title = text.Collapse(p.Title)
	}
	clear(lines[:end+1])
	return nil
}

func titlePair(file *ast.File) *ast.MappingValueNode {
	for _, document := range file.Docs {
		if mapping, ok := document.Body.(*ast.MappingNode); ok {
			for _, pair := range mapping.Values {
				if strings.EqualFold(pair.Key.GetToken().Value, "title") {
					return pair
				}
			}
		}
	}
	return nil
}
