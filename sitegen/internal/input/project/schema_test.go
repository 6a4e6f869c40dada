package project

import (
	"encoding/json"
	"maps"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/dcdocs/dcdocs/sitegen/internal/model/termgraph"
	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

type schemaNode struct {
	Description string
	Type        any
	Properties  map[string]schemaNode
	Required    []string
	Items       *schemaNode
	AnyOf       []schemaNode
	Enum        []any
}

func TestSchemaAndManualHaveExactlyTheKeys(t *testing.T) {
	var schema schemaNode
	if err := json.Unmarshal([]byte(testkit.ReadFile(t, filepath.Join(testkit.Root(t), "dcdocs.schema.json"))), &schema); err != nil {
		t.Fatal(err)
	}
	manual := testkit.ReadFile(t, filepath.Join(testkit.Root(t), "docs", "configuration.md"))
	var compare func(key string, node schemaNode, goType reflect.Type)
	compare = func(key string, node schemaNode, goType reflect.Type) {
		if node.AnyOf != nil {
			node = node.AnyOf[1]
		}
		want := map[reflect.Kind]string{reflect.Struct: "object", reflect.Map: "object", reflect.Slice: "array", reflect.String: "string", reflect.Int: "integer", reflect.Bool: "boolean"}[goType.Kind()]
		if types, _ := json.Marshal(node.Type); !strings.Contains(string(types), want) && node.Enum == nil {
			t.Fatalf("%s is of the type %s, not %s", key, types, want)
		}
		if goType.Kind() == reflect.Slice {
			compare(key, *node.Items, goType.Elem())
		}
		if goType.Kind() != reflect.Struct {
			return
		}
		var names, required []string
		for field := range goType.Fields() {
			name := field.Tag.Get("yaml")
			if name == "" {
				continue
			}
			if names = append(names, name); field.Tag.Get("required") != "" {
				required = append(required, name)
			}
			if node.Properties[name].Description == "" || !strings.Contains(manual, "`"+name+"`") {
				t.Errorf("%s.%s is not described in both the schema and the manual", key, name)
			}
			compare(key+"."+name, node.Properties[name], field.Type)
		}
		if slices.Sort(names); !slices.Equal(names, slices.Sorted(maps.Keys(node.Properties))) || !slices.Equal(required, node.Required) {
			t.Errorf("%s has the keys %q, of which %q are required", key, names, required)
		}
	}
	compare("", schema, reflect.TypeFor[Config]())

	var kinds []any
	for _, kind := range termgraph.AllKinds() {
		kinds = append(kinds, kind.Key)
	}
	if got := schema.Properties["sections"].Items.Properties["kinds"].AnyOf[0].Enum; !slices.Equal(got, kinds) {
		t.Errorf("the schema has the kinds %v, not %v", got, kinds)
	}
}

func TestSchemaAndLoaderAgree(t *testing.T) {
	root := testkit.Root(t)
	schema, err := jsonschema.NewCompiler().Compile(filepath.Join(root, "dcdocs.schema.json"))
	if err != nil {
		t.Fatal(err)
	}
	valid := map[string]bool{
		testkit.ReadFile(t, filepath.Join(root, ConfigName)):                                         true,
		testkit.ReadFile(t, filepath.Join(root, "sitegen/internal/input/starter/files", ConfigName)): true,
		"languages: fr": true, "titel: x": false, "page_size: 0": false, "theme: {accent: red}": false, "format: 2": false,
		"releases: [{version: 1}]": false, "hosting: {rules: iis}": false, "base_url: example.org": false,
	}
	pages, _ := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	for _, page := range append(pages, filepath.Join(root, "README.md")) {
		for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(testkit.ReadFile(t, page), -1) {
			if !strings.Contains(block[1], "jobs:") { // a workflow
				valid[block[1]] = true
			}
		}
	}
	for text, want := range valid {
		config, d := decodeConfig(ConfigName, []byte(text))
		d.validate(&config)
		asJSON, err := yaml.YAMLToJSON([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		document, _ := jsonschema.UnmarshalJSON(strings.NewReader(string(asJSON)))
		if err := schema.Validate(document); (err == nil) != want || (d.problems == nil) != want {
			t.Errorf("%s\nwant valid: %v; the schema says %v; the loader says %v", text, want, err, d.problems)
		}
	}
}
