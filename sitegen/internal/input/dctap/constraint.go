package dctap

import (
	"cmp"
	"errors"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/lang"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/valuescheme"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

var constraintTypes = []string{
	"picklist", "IRIstem", "pattern", "languageTag", "minLength", "maxLength", "minInclusive", "maxInclusive",
}

var (
	wholeNumber    = regexp.MustCompile(`^\d+$`)
	decimalNumber  = regexp.MustCompile(`^[+-]?\d*\.?\d+$`)
	slashedPattern = regexp.MustCompile(`(?s)^/(.+)/([imsx]*)$`)
)

// readConstraint reads valueConstraint as valueConstraintType says.
func (r *reader) readConstraint(t *template) {
	c, named := r.cell(t.row, valueConstraint), r.cell(t.row, valueConstraintType)
	kind, known := keyword(named.Text(), constraintTypes)
	switch {
	case !known && named.Text() != "":
		hint := r.Suggest(named.Text(), constraintTypes, "the types are "+strings.Join(constraintTypes, ", "))
		if r.reject(t, named, hint, "is no type of constraint"); c.Text() != "" {
			t.notes = append(t.notes, c)
		}
	case c.Text() == "" && known:
		r.reject(t, named, "fill in valueConstraint, or empty this cell", "has no valueConstraint to go with it")
	case c.Text() == "":
	case kind == "" || kind == "picklist":
		r.readChoices(t, c, known)
	case kind == "IRIstem":
		r.readStems(t, c)
	case kind == "pattern":
		r.readPattern(t, c)
	case kind == "languageTag":
		r.readLanguages(t, c)
	case strings.HasSuffix(kind, "Length"):
		if !wholeNumber.MatchString(c.Text()) {
			r.reject(t, c, "write digits only", "is no whole number")
			return
		}
		t.facets = append(t.facets, facet{kind, r.Literal(c.Text(), rdf.XSD+"integer")})
	default:
		r.readBound(t, c, kind)
	}
}

// readChoices reads a picklist, or the one value that is allowed.
func (r *reader) readChoices(t *template, c tablerdf.Cell, isList bool) {
	if date := t.row.Numbers[c.Column]; date.IsDate && !slices.ContainsFunc(t.datatypes, isTemporal) {
		r.Warnf(c, "table-converted", "format the cell as text, and type it again",
			"the spreadsheet holds this as the date %s", date.Value)
	}
	onlyIRIs := t.kinds != 0 && t.kinds&literalKind == 0 || t.isAboutType()
	mayBeIRI := onlyIRIs || t.kinds&iriKind != 0 || t.kinds == 0 && len(t.datatypes) == 0
	items := tablerdf.SplitNames(c.Text())
	isText := func(item string) bool { _, known := r.Known(item); return !known }
	switch {
	case onlyIRIs || mayBeIRI && !slices.ContainsFunc(items, isText):
	case isList:
		items = tablerdf.SplitAtFirst(c.Text(), "\n", "|", ";", ",", " ")
	default:
		items = []string{c.Text()}
	}
	for _, item := range items {
		switch {
		case onlyIRIs || mayBeIRI && !isText(item):
			iri, found := r.Expand(c, item)
			if !found && r.Prefixes[""] == "" && !strings.HasPrefix(item, ":") {
				r.reject(t, c, "write IRIs or prefixed names, or make valueNodeType literal", "is no list of IRIs")
				t.choices = nil
				return
			} else if !found {
				iri = r.bareName(c, item)
			}
			t.choices = append(t.choices, r.IRI(iri))
		case len(t.datatypes) != 1:
			t.choices = append(t.choices, r.Literal(tablerdf.Unquote(item), ""))
		case t.datatypes[0] == langString:
			word, language := tablerdf.CutLanguage(item)
			t.choices = append(t.choices, r.Words(tablerdf.Unquote(word), cmp.Or(language, r.Language, lang.English)))
		default:
			t.choices = append(t.choices, r.Literal(tablerdf.Unquote(item), t.datatypes[0]))
		}
	}
}

func (r *reader) readStems(t *template, c tablerdf.Cell) {
	var stems []string
	for _, name := range tablerdf.SplitNames(c.Text()) {
		iri, found := r.Expand(c, name)
		if !found {
			iri, found = r.Known(name + ":")
		}
		if !found {
			r.reject(t, c, "write how the IRIs start, as in http://vocab.getty.edu/aat/", "is no list of IRIs")
			return
		}
		stems = append(stems, regexp.QuoteMeta(iri))
	}
	if len(stems) == 1 {
		t.stem = "^" + stems[0]
	} else if len(stems) > 1 {
		t.stem = "^(" + strings.Join(stems, "|") + ")"
	}
}

func (r *reader) readPattern(t *template, c tablerdf.Cell) {
	pattern, flags := c.Text(), ""
	if match := slashedPattern.FindStringSubmatch(pattern); match != nil {
		pattern, flags = match[1], match[2]
	}
	// Go lacks some of what XML's patterns have, so only the faults of every dialect count.
	_, err := syntax.Parse(pattern, syntax.Perl)
	if fault, ok := errors.AsType[*syntax.Error](err); ok && slices.Contains([]syntax.ErrorCode{
		syntax.ErrMissingBracket, syntax.ErrMissingParen, syntax.ErrUnexpectedParen,
		syntax.ErrMissingRepeatArgument, syntax.ErrTrailingBackslash,
	}, fault.Code) {
		const hint = `put \ before a mark that stands for itself`
		r.reject(t, c, hint, "is no regular expression ("+fault.Code.String()+")")
		return
	}
	if t.facets = append(t.facets, facet{"pattern", r.Literal(pattern, "")}); flags != "" {
		t.facets = append(t.facets, facet{"flags", r.Literal(flags, "")})
	}
}

func (r *reader) readLanguages(t *template, c tablerdf.Cell) {
	for _, word := range tablerdf.SplitNames(c.Text()) {
		tag, valid := lang.Normalize(strings.Trim(word, `@"`))
		if !valid {
			r.reject(t, c, "write tags such as en, pt-BR or zh-Hans", "is no list of language tags")
			t.languages = nil
			return
		}
		t.languages = append(t.languages, r.Literal(tag, ""))
	}
}

func isTemporal(datatype string) bool {
	return strings.HasPrefix(datatype, rdf.XSD+"date") || strings.HasPrefix(datatype, rdf.XSD+"g")
}

func (r *reader) readBound(t *template, c tablerdf.Cell, kind string) {
	bound, datatype := cmp.Or(t.row.Numbers[c.Column].Value, c.Text()), ""
	switch {
	case len(t.datatypes) == 1 && isTemporal(t.datatypes[0]) && valuescheme.IsW3CDTF(bound):
		datatype = t.datatypes[0]
	case !decimalNumber.MatchString(bound):
		r.reject(t, c, "write a number such as 12 or 0.5, or a date as 2020-01-31 with its datatype", "is no number")
		return
	case strings.Contains(bound, "."):
		datatype = rdf.XSD + "decimal"
	default:
		datatype = rdf.XSD + "integer"
	}
	t.facets = append(t.facets, facet{kind, r.Literal(bound, datatype)})
}
