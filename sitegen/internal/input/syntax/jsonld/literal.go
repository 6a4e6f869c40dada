package jsonld

import (
	"encoding/json"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/outline"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/syntax/source"
)

// scalar is the Value Expansion algorithm: a string, number or boolean under a property.
func (r *reader) scalar(c *context, key string, v *value) rdf.ID {
	t := c.term(key)
	switch {
	case v.kind == text && (t.coercion == "@id" || t.coercion == "@vocab"):
		return r.resource(c, v.text, t.coercion == "@vocab", v.offset)
	case t.coercion != "" && !keywords[t.coercion]:
		r.UseNamespace(v.offset, t.coercion)
		return r.typed(v, r.iri(t.coercion, v.offset))
	case v.kind != text:
		return r.typed(v, rdf.None)
	case t.hasLanguage:
		return r.plain(v.text, t.language)
	}
	return r.plain(v.text, c.language)
}

func (r *reader) valueObject(f *fields) rdf.ID {
	v, class, language, direction := f.get("@value"), f.get("@type"), f.get("@language"), f.get("@direction")
	if other := f.besides("@value", "@type", "@language", "@direction", "@index"); other != nil {
		r.Error(other.offset, invalid("a @value cannot have the key "+source.Quote(other.key)))
		return rdf.None
	}
	r.direction(direction)
	switch {
	case class != nil && (language != nil || direction != nil):
		r.Error(class.offset, invalid("a @value has a @type or a @language, not both"))
	case class != nil && !r.has(class, text):
	case class != nil && r.expand(f.typeContext, class.text, true, class.offset) == "@json":
		return r.jsonLiteral(v)
	case v.kind == null || !r.has(v, text, number, boolean):
	case class != nil:
		datatype := r.resource(f.typeContext, class.text, true, class.offset)
		if r.Builder.Kind(datatype) == rdf.IRI {
			return r.typed(v, datatype)
		}
		r.Error(class.offset, invalid("the @type of a @value must be an IRI"))
	case language == nil:
		return r.typed(v, rdf.None)
	case r.has(v, text):
		return r.plain(v.text, r.language(language))
	}
	return rdf.None
}

// language returns the tag that a @language member gives, or "".
func (r *reader) language(v *value) string {
	if !r.has(v, text, null) || v.kind == null || v.text == "" {
		return ""
	}
	return r.CheckLanguage(v.offset, v.text)
}

func (r *reader) direction(v *value) {
	switch {
	case v == nil || v.kind == null:
	case v.text == "ltr" || v.text == "rtl":
		r.dropped(v.offset, "@direction has no place in RDF 1.1", "pages take the direction from the language")
	default:
		r.Error(v.offset, invalid(`@direction must be "ltr" or "rtl"`))
	}
}

func (r *reader) plain(text, language string) rdf.ID {
	if language == "" {
		return r.Builder.Literal([]byte(text), rdf.None)
	}
	return r.Builder.Tagged([]byte(text), []byte(language))
}

// typed makes a literal with a datatype, or with None the one that suits its JSON type.
func (r *reader) typed(v *value, datatype rdf.ID) rdf.ID {
	lexical, natural := v.text, ""
	switch v.kind {
	case boolean:
		natural = "boolean"
	case number:
		lexical, natural = r.numeral(v, r.Builder.Value(datatype) == rdf.XSD+"double")
	}
	if datatype == rdf.None && natural != "" {
		datatype = r.known(rdf.XSD + natural)
	}
	return r.Builder.Literal([]byte(lexical), datatype)
}

// numeral returns a number's canonical form, and whether that is an "integer" or a "double".
func (r *reader) numeral(v *value, double bool) (lexical, datatype string) {
	if !double && isExactInteger(v.text) {
		return v.text, "integer"
	}
	n, err := strconv.ParseFloat(v.text, 64)
	if err != nil {
		r.Error(v.offset, source.Message{Code: "jsonld-invalid", Text: "the number is too large", Hint: "write it as a string, with a @type"})
	}
	if !double && n == math.Trunc(n) && math.Abs(n) < 1e21 {
		return strconv.FormatFloat(n+0, 'f', 0, 64), "integer" // adding 0 turns -0 into 0
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(n, 'E', -1, 64), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	power, _ := strconv.Atoi(exponent)
	return mantissa + "E" + strconv.Itoa(power), "double"
}

func isExactInteger(number string) bool { return !strings.ContainsAny(number, ".eE") && number != "-0" }

func (r *reader) jsonLiteral(v *value) rdf.ID {
	return r.Builder.Literal([]byte(canonical(v)), r.known(rdf.RDF+"JSON"))
}

// canonical writes JSON as RFC 8785 says, except that an integer keeps its digits.
func canonical(v *value) string {
	var out outline.Output
	addCanonical(&out, v)
	return string(out.Buffer)
}

func addCanonical(out *outline.Output, v *value) {
	switch v.kind {
	case text:
		addString(out, v.text)
	case array, object:
		items, brackets := v.items, "[]"
		if v.kind == object {
			items, brackets = slices.Clone(items), "{}"
			slices.SortStableFunc(items, func(a, b value) int {
				return slices.Compare(utf16.Encode([]rune(a.key)), utf16.Encode([]rune(b.key)))
			})
		}
		out.Add(brackets[:1])
		for i := range items {
			if i > 0 {
				out.Add(",")
			}
			if v.kind == object {
				addString(out, items[i].key)
				out.Add(":")
			}
			addCanonical(out, &items[i])
		}
		out.Add(brackets[1:])
	case number:
		out.Add(canonicalNumber(v.text))
	default:
		out.Add(v.text)
	}
}

func canonicalNumber(written string) string {
	n, err := strconv.ParseFloat(written, 64)
	if err != nil || isExactInteger(written) {
		return written
	}
	shortest, _ := json.Marshal(n + 0) // it writes a finite number as ECMAScript does
	return string(shortest)
}
