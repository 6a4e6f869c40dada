package theme

import (
	"html/template"
	"reflect"
	"slices"
	"text/template/parse"
)

// A shortcut runs a template without looking each field and escaper up by name on every page,
// which is nine tenths of what html/template costs, and a quarter of a whole build.
//
// It decides nothing about escaping. It is made from the tree that html/template has already
// analysed, and follows the escapers chosen there. It knows only plain templates: fields, methods
// with no argument, those that translate, if, with, range and template. Any other template has no
// shortcut, and at any value that it cannot vouch for a shortcut gives up; html/template then does
// the work.
type shortcut func(r *run, dot reflect.Value) (ok bool)

// run is the state of one execution.
type run struct {
	out  []byte
	held []template.HTML
	root reflect.Value // what $ stands for
}

// getter evaluates an expression. It returns the zero Value where a nil pointer is in the way.
type getter func(r *run, dot reflect.Value) reflect.Value

// scope holds the types of the dot and of $.
type scope struct {
	set       *template.Template
	dot, root reflect.Type
	depth     int
}

// maxTemplateDepth leaves templates that call themselves to html/template.
const maxTemplateDepth = 8

// compileTemplate returns nil if there is no shortcut, as do all the functions below.
func compileTemplate(set *template.Template, name string, data reflect.Type, depth int) shortcut {
	called := set.Lookup(name)
	if called == nil || called.Tree == nil || depth > maxTemplateDepth {
		return nil
	}
	body := scope{set, data, data, depth}.list(called.Tree.Root)
	if body == nil {
		return nil
	}
	return func(r *run, dot reflect.Value) bool {
		outer := r.root
		r.root = dot
		ok := body(r, dot)
		r.root = outer
		return ok
	}
}

func (s scope) list(list *parse.ListNode) shortcut {
	var steps []shortcut
	if list != nil {
		for _, node := range list.Nodes {
			if steps = append(steps, s.node(node)); steps[len(steps)-1] == nil {
				return nil
			}
		}
	}
	return func(r *run, dot reflect.Value) bool {
		for _, step := range steps {
			if !step(r, dot) {
				return false
			}
		}
		return true
	}
}

func (s scope) node(node parse.Node) shortcut {
	switch n := node.(type) {
	case *parse.TextNode:
		return func(r *run, _ reflect.Value) bool { r.out = append(r.out, n.Text...); return true }
	case *parse.ActionNode:
		return s.action(n.Pipe)
	case *parse.IfNode:
		return s.branch(&n.BranchNode)
	case *parse.WithNode:
		return s.branch(&n.BranchNode)
	case *parse.RangeNode:
		return s.branch(&n.BranchNode)
	case *parse.TemplateNode:
		get, result := s.value(n.Pipe, 1)
		if get == nil {
			return nil
		}
		if called := compileTemplate(s.set, n.Name, result, s.depth+1); called != nil {
			return func(r *run, dot reflect.Value) bool { v := get(r, dot); return v.IsValid() && called(r, v) }
		}
	}
	return nil
}

func (s scope) branch(n *parse.BranchNode) shortcut {
	get, result := s.value(n.Pipe, 1)
	if get == nil || !slices.Contains([]reflect.Kind{reflect.Slice, reflect.String, reflect.Bool, reflect.Int}, result.Kind()) ||
		n.NodeType == parse.NodeRange && result.Kind() != reflect.Slice {
		return nil
	}
	inner := s
	switch n.NodeType {
	case parse.NodeWith:
		inner.dot = result
	case parse.NodeRange:
		inner.dot = result.Elem()
	}
	body, otherwise := inner.list(n.List), s.list(n.ElseList)
	if body == nil || otherwise == nil {
		return nil
	}
	return func(r *run, dot reflect.Value) bool {
		switch v := get(r, dot); {
		case !v.IsValid():
			return false
		case v.IsZero() || v.Kind() == reflect.Slice && v.Len() == 0:
			return otherwise(r, dot)
		case n.NodeType == parse.NodeIf:
			return body(r, dot)
		case n.NodeType == parse.NodeWith:
			return body(r, v)
		default:
			for i := range v.Len() {
				if !body(r, v.Index(i)) {
					return false
				}
			}
			return true
		}
	}
}
