package theme

import (
	"html/template"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"text/template/parse"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/richtext"
)

// value compiles the first command of a pipeline that has the given number of them.
func (s scope) value(pipe *parse.PipeNode, commands int) (getter, reflect.Type) {
	if pipe == nil || len(pipe.Decl) > 0 || len(pipe.Cmds) != commands {
		return nil, nil
	}
	words := pipe.Cmds[0].Args
	get, result := getter(func(_ *run, dot reflect.Value) reflect.Value { return dot }), s.dot
	var names []string
	switch first := words[0].(type) {
	case *parse.DotNode:
	case *parse.FieldNode:
		names = first.Ident
	case *parse.VariableNode:
		if first.Ident[0] != "$" {
			return nil, nil
		}
		get, result, names = func(r *run, _ reflect.Value) reflect.Value { return r.root }, s.root, first.Ident[1:]
	default:
		return nil, nil
	}
	if len(words) > 1 {
		if argument, ok := words[1].(*parse.StringNode); ok && len(words) == 2 && len(names) == 1 {
			return method(get, result, names[0], argument.Text)
		}
		return nil, nil
	}
	for i := 0; i < len(names) && get != nil; i++ {
		get, result = field(get, result, names[i])
	}
	return get, result
}

func field(from getter, owner reflect.Type, name string) (getter, reflect.Type) {
	if owner.Kind() == reflect.Pointer {
		owner = owner.Elem()
	}
	if owner.Kind() != reflect.Struct {
		return nil, nil
	}
	if found, ok := reflect.PointerTo(owner).MethodByName(name); ok {
		return call(from, found)
	}
	found, ok := owner.FieldByName(name)
	if !ok || !found.IsExported() {
		return nil, nil
	}
	return func(r *run, dot reflect.Value) reflect.Value {
		v := reflect.Indirect(from(r, dot))
		if v.IsValid() {
			v, _ = v.FieldByIndexErr(found.Index)
		}
		return v
	}, found.Type
}

// call compiles a method that takes no argument, which is how a page gives what it prints on demand.
func call(from getter, method reflect.Method) (getter, reflect.Type) {
	if method.Type.NumIn() != 1 || method.Type.NumOut() != 1 {
		return nil, nil
	}
	direct := commonMethods[method.Name]
	if method.Type.Out(0) != reflect.TypeFor[template.HTML]() {
		direct = nil
	}
	return func(r *run, dot reflect.Value) reflect.Value {
		switch v := reflect.Indirect(from(r, dot)); {
		case !v.CanAddr():
			return reflect.Value{}
		case direct != nil:
			return r.hold(direct(v.Addr()))
		default:
			return method.Func.Call([]reflect.Value{v.Addr()})[0]
		}
	}, method.Type.Out(0)
}

type markup = template.HTML

// commonMethods calls those of every field and entry without reflect.Value.Call, which would cost a
// thirtieth of a build.
var commonMethods = map[string]func(owner reflect.Value) template.HTML{
	"Title":         through(func(o interface{ Title() markup }) markup { return o.Title() }),
	"Values":        through(func(o interface{ Values() markup }) markup { return o.Values() }),
	"Label":         through(func(o interface{ Label() markup }) markup { return o.Label() }),
	"OriginalLabel": through(func(o interface{ OriginalLabel() markup }) markup { return o.OriginalLabel() }),
	"Address":       through(func(o interface{ Address() markup }) markup { return o.Address() }),
	"Definition":    through(func(o interface{ Definition() markup }) markup { return o.Definition() }),
}

func through[Owner any](method func(Owner) template.HTML) func(reflect.Value) template.HTML {
	return func(v reflect.Value) template.HTML {
		owner, _ := reflect.TypeAssert[Owner](v) // the method was found on its type
		return method(owner)
	}
}

// hold gives HTML as a Value. It takes the room from a block, which spares an allocation for each.
func (r *run) hold(html template.HTML) reflect.Value {
	if len(r.held) == cap(r.held) {
		r.held = make([]template.HTML, 0, 32)
	}
	r.held = append(r.held, html)
	return reflect.ValueOf(&r.held[len(r.held)-1]).Elem()
}

// Speaker is the part of a view that translates. A shortcut calls it without reflection.
type Speaker interface {
	Say(english string) template.HTML
	Caption(english string) template.HTML
	Word(english string) string
}

func method(from getter, owner reflect.Type, name, argument string) (getter, reflect.Type) {
	speak := map[string]func(*run, Speaker) reflect.Value{
		"Say":     func(r *run, s Speaker) reflect.Value { return r.hold(s.Say(argument)) },
		"Caption": func(r *run, s Speaker) reflect.Value { return r.hold(s.Caption(argument)) },
		"Word":    func(_ *run, s Speaker) reflect.Value { return reflect.ValueOf(s.Word(argument)) },
	}[name]
	if speak == nil || !owner.Implements(reflect.TypeFor[Speaker]()) {
		return nil, nil
	}
	signature, _ := reflect.TypeFor[Speaker]().MethodByName(name)
	return func(r *run, dot reflect.Value) reflect.Value {
		v := from(r, dot)
		if !v.IsValid() {
			return v
		}
		if v.CanAddr() && v.Kind() == reflect.Struct {
			v = v.Addr() // spares a copy
		}
		return speak(r, v.Interface().(Speaker))
	}, signature.Type.Out(0)
}

func (s scope) action(pipe *parse.PipeNode) shortcut {
	get, result := s.value(pipe, len(pipe.Cmds))
	if get == nil {
		return nil
	}
	var escapers []string
	for _, command := range pipe.Cmds[1:] {
		escapers = append(escapers, strings.TrimPrefix(command.String(), "_html_template_"))
	}
	write := printer(result, strings.Join(escapers, " "))
	if write == nil {
		return nil
	}
	return func(r *run, dot reflect.Value) bool { v := get(r, dot); return v.IsValid() && write(r, v) }
}

// printer prints values of a type as the named escapers of html/template would.
func printer(value reflect.Type, escapers string) shortcut {
	isText := escapers == "htmlescaper" || escapers == "attrescaper" || escapers == "rcdataescaper"
	isURL := slices.Contains([]string{"urlfilter urlnormalizer attrescaper", "urlnormalizer attrescaper", "urlescaper attrescaper"}, escapers)
	switch {
	case value == reflect.TypeFor[template.HTML]() && escapers == "htmlescaper":
		return func(r *run, v reflect.Value) bool { r.out = append(r.out, v.String()...); return true }
	case value == reflect.TypeFor[int]() && isText:
		return func(r *run, v reflect.Value) bool { r.out = strconv.AppendInt(r.out, v.Int(), 10); return true }
	case value == reflect.TypeFor[string]() && isText:
		return func(r *run, v reflect.Value) bool { r.out = richtext.AppendEscaped(r.out, v.String()); return true }
	case value == reflect.TypeFor[string]() && isURL:
		plain := "-._~/#"
		if escapers == "urlescaper attrescaper" {
			plain = "-._~"
		}
		return func(r *run, v reflect.Value) bool {
			r.out = append(r.out, v.String()...)
			return !strings.ContainsFunc(v.String(), func(c rune) bool {
				return (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') && !strings.ContainsRune(plain, c)
			})
		}
	}
	return nil
}
