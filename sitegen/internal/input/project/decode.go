package project

import (
	"errors"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
)

// Bounds on what a configuration may expand to, far above any real one.
const (
	maxConfigBytes  = 1 << 20
	maxConfigValues = 200_000
	maxConfigDepth  = 200
)

// decoder fills a Config from YAML's syntax tree. The library's own decoder stops at the first
// fault, keeps no places, and reads "version: 1.10" as 1.1.
type decoder struct {
	file     string
	anchors  map[string]ast.Node
	places   map[string]diag.Position // by key, as in "theme.accent"
	values   int
	problems diag.List
}

// decodeConfig makes up for the library, which within braces takes the colon of ex:Boat for the end
// of a key. As that gives {code:syntax} a meaning, YAML's own reading comes second.
func decodeConfig(file string, text []byte) (Config, *decoder) {
	if config, d := decodeWith(lexer.Tokenize, file, text); !d.problems.HasErrors() {
		return config, d
	}
	return decodeWith(tokenizeKeepingColons, file, text)
}

// innerColons matches colons that are part of a word. One beside a quote may end a key, as in JSON.
var innerColons = regexp.MustCompile(`["']:|:+[^\s,\[\]{}"':]`)

func tokenizeKeepingColons(text string) token.Tokens {
	const standIn = "\uFDD0" // Unicode keeps it for a program's own use
	if strings.Contains(text, standIn) {
		return lexer.Tokenize(text)
	}
	tokens := lexer.Tokenize(innerColons.ReplaceAllStringFunc(text, func(match string) string {
		if match[0] != ':' {
			return match
		}
		return strings.ReplaceAll(match, ":", standIn)
	}))
	for _, t := range tokens {
		t.Value = strings.ReplaceAll(t.Value, standIn, ":")
	}
	return tokens
}

func decodeWith(tokenize func(string) token.Tokens, file string, text []byte) (Config, *decoder) {
	var config Config
	d := &decoder{file: file, anchors: map[string]ast.Node{}, places: map[string]diag.Position{}}
	if len(text) > maxConfigBytes || bracketDepth(text) > maxConfigDepth {
		d.problems.Add(diag.Errorf(diag.Position{File: file}, "config-syntax", "too large or too deeply nested for a configuration").
			WithHint("check that this is the file you mean"))
		return config, d
	}
	tree, err := parser.Parse(tokenize(string(text)), 0)
	if err != nil {
		at, message := diag.Position{File: file}, err.Error()
		if fault, ok := errors.AsType[yaml.Error](err); ok {
			at, message = d.position(fault.GetToken()), fault.GetMessage()
		}
		d.problems.Add(diag.Errorf(at, "config-syntax", "not valid YAML: %s", message).
			WithHint(`indent with spaces, and put quotes around a value that holds ": " or " #"`))
		return config, d
	}
	for _, document := range tree.Docs {
		if _, directive := document.Body.(*ast.DirectiveNode); document.Body == nil || directive {
			continue
		}
		if d.values > 0 {
			d.fail(document.Body, "config-syntax", `remove the "---" line above`, "a second YAML document starts here")
			break
		}
		d.value(document.Body, reflect.ValueOf(&config).Elem(), "")
	}
	return config, d
}

func bracketDepth(text []byte) int {
	depth, deepest := 0, 0
	for _, c := range text {
		switch c {
		case '[', '{':
			depth++
			deepest = max(deepest, depth)
		case ']', '}':
			depth = max(0, depth-1)
		}
	}
	return deepest
}

func (d *decoder) position(t *token.Token) diag.Position {
	if t == nil || t.Position == nil {
		return diag.Position{File: d.file}
	}
	return diag.Position{File: d.file, Line: t.Position.Line, Column: t.Position.Column}
}

func (d *decoder) fail(node ast.Node, code, hint, format string, args ...any) {
	d.problems.Add(diag.Errorf(d.position(node.GetToken()), code, format, args...).WithHint("%s", hint))
}

// unwrap looks through anchors, aliases and tags.
func (d *decoder) unwrap(node ast.Node) ast.Node {
	switch n := node.(type) {
	case *ast.AnchorNode:
		value := d.unwrap(n.Value)
		d.anchors[n.Name.GetToken().Value] = value
		return value
	case *ast.TagNode:
		return d.unwrap(n.Value)
	case *ast.AliasNode:
		value, defined := d.anchors[n.Value.GetToken().Value]
		if !defined {
			d.fail(n, "config-syntax", "put quotes around a value that starts with *", "no anchor is named %q", n.Value.GetToken().Value)
		}
		return value
	}
	return node
}

func (d *decoder) value(node ast.Node, target reflect.Value, key string) {
	if d.values++; d.values >= maxConfigValues {
		if d.values == maxConfigValues {
			d.fail(node, "config-syntax", "use fewer aliases", "the configuration expands to too many values")
		}
		return
	}
	node = d.unwrap(node)
	if node == nil {
		return
	}
	d.places[key] = d.position(node.GetToken())
	if _, null := node.(*ast.NullNode); null {
		return
	}
	switch target.Kind() {
	case reflect.Struct, reflect.Map:
		d.mapping(node, target, key)
	case reflect.Slice:
		items := []ast.Node{node} // one value stands for a list of one
		if sequence, ok := node.(*ast.SequenceNode); ok {
			items = sequence.Values
		}
		target.Set(reflect.MakeSlice(target.Type(), len(items), len(items)))
		for i, item := range items {
			if _, null := item.(*ast.NullNode); null {
				d.fail(item, "config-value", "give it a value, or remove it", "%s has an empty item", key)
			}
			d.value(item, target.Index(i), key+"["+strconv.Itoa(i)+"]")
		}
	default:
		d.scalar(node, target, key)
	}
}

func (d *decoder) scalar(node ast.Node, target reflect.Value, key string) {
	if _, ok := node.(ast.ScalarNode); !ok {
		d.fail(node, "config-value", "put quotes around text that starts with [ or {", "%s takes a single value", key)
		return
	}
	text := node.GetToken().Value
	if block, ok := node.(*ast.LiteralNode); ok {
		text = block.Value.Value
	}
	text = strings.TrimSpace(text)
	switch target.Kind() {
	case reflect.Int:
		number, err := strconv.Atoi(text)
		if err != nil || number < 1 {
			d.fail(node, "config-value", "write digits only", "%s takes a whole number from 1, not %q", key, text)
		}
		target.SetInt(int64(number))
	case reflect.Bool:
		truth, known := map[string]bool{"true": true, "yes": true, "false": false, "no": false}[strings.ToLower(text)]
		if !known {
			d.fail(node, "config-value", "write true or false", "%s cannot be %q", key, text)
		}
		target.SetBool(truth)
	default:
		target.SetString(text)
	}
}

func (d *decoder) mapping(node ast.Node, target reflect.Value, key string) {
	mapping, ok := node.(*ast.MappingNode)
	if !ok {
		if key == "" {
			key = "the configuration"
		}
		d.fail(node, "config-value", `write lines of the form "key: value"`, "%s takes keys with values", key)
		return
	}
	if target.Kind() == reflect.Struct {
		d.fields(mapping, target, key)
		return
	}
	target.Set(reflect.MakeMap(target.Type()))
	for _, pair := range mapping.Values {
		name, value := pair.Key.GetToken().Value, reflect.New(target.Type().Elem()).Elem()
		d.value(pair.Value, value, key+"."+name)
		target.SetMapIndex(reflect.ValueOf(name), value)
	}
}

func (d *decoder) fields(mapping *ast.MappingNode, target reflect.Value, key string) {
	fields := map[string]reflect.StructField{}
	var names []string
	for field := range target.Type().Fields() {
		if name := field.Tag.Get("yaml"); name != "" {
			fields[name], names = field, append(names, name)
		}
	}
	first, faults := ast.Node(mapping), len(d.problems)
	if len(mapping.Values) > 0 {
		first = mapping.Values[0].Key
	}
	if at := target.FieldByName("At"); at.IsValid() {
		at.Set(reflect.ValueOf(d.position(first.GetToken())))
	}
	for _, pair := range mapping.Values {
		name := pair.Key.GetToken().Value
		if field, known := fields[name]; known {
			d.value(pair.Value, target.FieldByIndex(field.Index), strings.TrimPrefix(key+"."+name, "."))
		} else {
			d.fail(pair.Key, "config-key", diag.Suggest(name, names), "unknown key %q", name)
		}
	}
	if len(d.problems) > faults {
		return // a key that seems to be missing is most likely the misspelt one
	}
	for _, name := range names {
		value := target.FieldByIndex(fields[name].Index)
		if fields[name].Tag.Get("required") != "" && value.Len() == 0 {
			d.fail(first, "config-value", `add a line "`+name+`: ..."`, "%s lacks its %s", key, name)
		}
	}
}
