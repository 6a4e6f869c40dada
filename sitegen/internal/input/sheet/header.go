package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/table/tablerdf"
)

// column says how the cells below a heading are read.
type column struct {
	role               role
	predicate          string // empty if the role decides it
	language, datatype string
	separator          string
	inverse            bool
	ignoreIf           string
}

// heading is the parts of `^name@fr(option="value")` or of `name^^datatype`.
type heading struct {
	name, language, datatype, options string
	inverse                           bool
}

var (
	optionsSuffix = regexp.MustCompile(`^(.*?)\s*\(\s*(\w+\s*=.*)\)$`)
	optionPattern = regexp.MustCompile(`(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|[“”]([^“”]*)[“”]|(\S+))`)
)

func parseHeading(written string) heading {
	var h heading
	h.name, h.inverse = strings.CutPrefix(text.Gist(written), "^")
	if match := optionsSuffix.FindStringSubmatch(h.name); match != nil {
		h.name, h.options = match[1], match[2]
	}
	h.name, h.datatype, _ = strings.Cut(h.name, "^^")
	h.name, h.language = tablerdf.CutLanguage(strings.TrimSpace(h.name))
	return h
}

func (h heading) isPredicate() bool {
	_, whole := tablerdf.WholeIRI(h.name)
	return whole || tablerdf.IsPrefixed(h.name) && rdf.LastPart(h.name) != ""
}

// role returns that of a plain heading, or of a predicate with its usual prefix.
func (h heading) role() role {
	if h.isPredicate() {
		return rolesByPredicate[tablerdf.UsualIRI(h.name)]
	}
	found := rolesByHeading[tablerdf.Fold(h.name)]
	if found == nameRole && h.language != "" {
		return labelRole
	}
	return found
}

// Recognize reports whether a row could head a table of terms, and whether it is unlikely to head
// anything else, such as a list of people.
func Recognize(cells []string) (possible, certain bool) {
	var plain, predicates, usual int // predicates count from the second column
	var hasIRI, hasName, hasLabel, isTelling, isKeyed bool
	for i, cell := range cells {
		h := parseHeading(cell)
		role := h.role()
		switch prefix, local, _ := strings.Cut(h.name, ":"); {
		case i == 0 && (h.isPredicate() || isPrefixRow(cell)):
			isKeyed = true // as a row above the header is
		case h.isPredicate():
			if predicates++; tablerdf.IsUsualPrefix(prefix) && unicode.IsLower(rune(local[0])) {
				usual++
			}
		case role != unread:
			plain++
		}
		hasIRI, hasLabel = hasIRI || role == iriRole, hasLabel || role == labelRole
		hasName = hasName || role != labelRole && slices.Contains(naming, role)
		isTelling = isTelling || role.isTelling() && !slices.Contains(everydayHeadings, tablerdf.Fold(h.name))
	}
	isPlain := (hasName || hasLabel) && plain+usual > 1
	possible = isPlain || isKeyed && hasIRI || !isKeyed && (usual > 0 || predicates > 1)
	return possible, isPlain && hasName && isTelling || hasIRI && usual > 0
}

// everydayHeadings are understood, but too common to show that a table is a vocabulary.
var everydayHeadings = []string{"description", "code", "term", "parent"}

// IsPreamble reports whether a row declares a prefix or names a scheme, as those above a header do.
func IsPreamble(cells []string) bool {
	row := table.Row{Cells: cells}
	_, declares := tablerdf.WholeIRI(strings.TrimSpace(row.Cell(2)))
	_, names := tablerdf.WholeIRI(strings.TrimSpace(row.Cell(1)))
	return declares && isPrefixRow(row.Cell(0)) || names && isSubjectKey(row.Cell(0))
}

func (r *reader) columnFor(wanted role) int {
	return slices.IndexFunc(r.columns, func(c column) bool { return c.role == wanted })
}

func (r *reader) readHeader() {
	width := len(r.Header.Cells)
	filled := map[int]*table.Row{}
	for i, row := range r.Rows {
		for column := range row.Cells {
			if filled[column] == nil && (tablerdf.Cell{Row: &row, Column: column}).Text() != "" {
				filled[column], width = &r.Rows[i], max(width, column+1)
			}
		}
	}
	r.columns = make([]column, width)
	// In SKOS Play's layout the first column names the terms, however it is headed.
	isNamedFirst := !parseHeading(r.Header.Cell(0)).isPredicate() && parseHeading(r.Header.Cell(0)).role() == unread &&
		!slices.ContainsFunc(r.Header.Cells, func(cell string) bool {
			return cell != "" && !parseHeading(cell).isPredicate() && parseHeading(cell).role() != unread
		})
	for i := range r.columns {
		switch c := r.Heading(i); {
		case i == 0 && isNamedFirst && filled[0] != nil:
			r.columns[i].role = iriRole
		case c.Text() != "":
			r.columns[i] = r.readHeading(c)
		case filled[i] != nil:
			r.Warnf(tablerdf.Cell{Row: filled[i], Column: i}, "table-column", "give it a heading, or remove it",
				"the column has no heading, so it is not read")
		}
		if role := r.columns[i].role; role >= iriRole && role <= nameRole && r.columnFor(role) < i {
			r.Warnf(r.Heading(i), "table-column", `remove one, or list it under "ignore" in the key "tables"`,
				"the terms are named by %q, so this column is not read", r.Heading(r.columnFor(role)).Text())
			r.columns[i] = column{}
		}
	}
}

func (r *reader) readHeading(c tablerdf.Cell) column {
	h := parseHeading(c.Text())
	read := column{role: h.role(), language: h.language, inverse: h.inverse}
	if h.isPredicate() && !strings.ContainsAny(rdf.LastPart(h.name), "@(") {
		read.predicate, _ = r.Expand(c, h.name)
		if read.role = rolesByPredicate[read.predicate]; read.role == unread || h.inverse && read.role == typeRole {
			read.role = otherRole
		}
	}
	if read.role == unread || h.isPredicate() && read.predicate == "" {
		hint := `use a heading such as "Label (fr)" or a predicate such as skos:note, or map it in the key "tables"`
		r.Warnf(c, "table-column", r.Suggest(h.name, headings, hint),
			"the heading %q is not known, so the column is not read", c.Text())
		return column{}
	}
	if h.datatype != "" {
		var found bool
		if read.datatype, found = r.Expand(c, strings.TrimSpace(h.datatype)); !found {
			r.Warnf(c, "table-column", "write a datatype such as xsd:date",
				"%q is no datatype, so the cells are read as text", h.datatype)
		}
	}
	if read.inverse && !read.role.isLink() {
		read.role, read.predicate = linkRole, cmp.Or(read.predicate, read.role.predicate(concept))
	}
	return r.withOptions(c, read, h.options)
}

// withOptions leaves out a column that has an option that we lack, as it would be misread.
func (r *reader) withOptions(c tablerdf.Cell, read column, options string) column {
	for _, match := range optionPattern.FindAllStringSubmatch(options, -1) {
		switch name, value := match[1], strings.Join(match[2:], ""); name {
		case "separator":
			read.separator = strings.NewReplacer(`\n`, "\n", `\t`, "\t").Replace(value)
		case "ignoreIf":
			read.ignoreIf = value
		case "id": // only names the column, for other options
		case "lookupColumn":
			if read.role == otherRole {
				read.role = linkRole
			}
			r.Warnf(c, "table-option", "remove the option",
				"lookupColumn is not supported, so links are looked up by name, notation and label")
		default:
			known := []string{"separator", "ignoreIf"}
			hint := r.Suggest(name, known, "the options are "+strings.Join(known, " and "))
			r.Warnf(c, "table-option", hint, "the option %s is not supported, so the column is not read", name)
			return column{}
		}
	}
	if rest := strings.Trim(optionPattern.ReplaceAllString(options, ""), " ,;"); rest != "" {
		r.Warnf(c, "table-option", `write an option as in (separator=";")`, "%q is no option", rest)
	}
	return read
}
