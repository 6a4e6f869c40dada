// Package view decides what a reader is told. It reads the term graph in one language, and gives
// each page as plain data: terms, their fields and values, tables and links. It knows no HTML;
// package html decides how a view looks.
//
// A [Site] is the layout that all languages share: which terms fall on which page, and the shape of
// the tree. A [Series] is a page with its continuations; it is cheap to list, and makes a [Page] only
// when one is asked for. The functions that make views take a [Reader], which says in what language,
// release and document the reader stands. A Reader never changes, so they may be called in any order,
// and from several goroutines. Views may share their parts, so callers must not change them.
//
// A link is a [Target], not an address: the same view holds on any page that shows it.
package view

import "github.com/dcdocs/dcdocs/sitegen/internal/pages/locale"

// Text is a piece of text as chosen for the reader.
type Text = locale.Text

// Place says what a target's path starts from.
type Place uint8

// The places.
const (
	Nowhere Place = iota
	Here          // on the same page, so there is no path
	OnPage        // from the root of the reader's language
	InFile        // from the site's root, to a file that all languages share
	Outside       // the path is a whole address, as it was written
)

// Target is where a link leads. Within the site, its parts are already percent-encoded.
type Target struct {
	Place  Place
	Path   string
	Suffix string // a fragment or a query, with its "#" or "?"
}

// Link is a named target. Most are links to terms.
type Link struct {
	Target
	Label    string
	Language string // of the label, if it is not the reader's
	Number   string // goes before the label: a concept's notation, or the number of a clause
	Name     string // the prefixed name, where the label alone would not tell which term is meant
	IRI      string // of what it names, if that has one
	Hint     string // the definition of a term that has no page here

	Form       Form // of the label: Words, Code or Symbol
	Deprecated bool
	Foreign    bool // it names a term of someone else's
	Rest       bool // it leads to the rest of a list that was cut short
}

// Form says how to read a Value.
type Form uint8

// The forms of a value.
const (
	Words      Form = iota // Text, as it stands
	Symbol                 // Text that belongs to no language, such as a bracket or a version
	Code                   // Text that is a name, a notation or a pattern
	Sample                 // Text as someone would enter it
	Verbatim               // Text of any length in which no character is markup
	Prose                  // Text that may have paragraphs, lists and links
	Keyword                // Text that joins the parts of an expression
	Remark                 // Text of ours that stands in for a value
	Mention                // Link, to a term or another resource
	Navigation             // Link, to another part of the site
	Phrase                 // Parts, one straight after the other
	Line                   // Parts, on a line of their own
	Isolated               // Parts, in a direction of their own
	Reworded               // Parts, of which some are deleted or inserted; Text gives their language
	Deleted                // Parts that a release took away; Text gives their language
	Inserted               // Parts that a release added; Text gives their language
	Folded                 // Parts, hidden under Text until the reader asks for them
	Essay                  // Prose whose headings are those of the page
	Picture                // Link leads to the image, and its label describes it
)

// Value is one value of a field, one cell of a table, or a part of either.
type Value struct {
	Form      Form
	Short     bool // it may share a line with its neighbours
	Text      Text
	Link      *Link
	Parts     []Value
	Namespace string // of Prose: where its relative links and bare [[names]] start from
	Details   *Details
}

// Details is what is said about a value. Few values have any.
type Details struct {
	Caption *Value  // goes before it, and holds for the values that follow up to the next caption
	Asides  []Value // its datatype or its scheme
	Mark    Text    // such as "not normative"
	Fields  []Field // about the value itself
	Notes   []Field // about the statement that gives it

	Anchors []string // further ids that its place answers to
}

// Field is a heading and its values.
type Field struct {
	Key       string
	Title     Value
	Mark      *Text  // holds for all its values
	Joint     *Text  // the word between its values, if a comma would mislead
	Separator string // between short values, if not a comma
	Folded    bool   // it is bookkeeping, which most readers do not need
	Values    []Value
	Table     *Table // in place of Values
	More      *Link  // set if there are more values than these
}

// Table is rows under headed columns.
type Table struct {
	Key     string
	Title   Text
	Columns []Text
	Rows    []Row
}

// Row has a cell for each column.
type Row struct {
	Anchor string
	IRI    string // of the term that it is about, if any
	Cells  []Value

	Key     string // of its kind, such as "mandatory"
	Heading *Value // of a run of rows that starts here
}

func words(text Text) Value         { return Value{Form: Words, Text: text} }
func symbol(text string) Value      { return Value{Form: Symbol, Text: Text{Value: text}} }
func code(text string) Value        { return Value{Form: Code, Text: Text{Value: text}} }
func phrase(parts ...Value) Value   { return Value{Form: Phrase, Parts: parts} }
func mention(link Link) Value       { return Value{Form: Mention, Link: &link} }
func navigation(link Link) Value    { return Value{Form: Navigation, Link: &link} }
func linkTo(to Target, t Text) Link { return Link{Target: to, Label: t.Value, Language: t.Language} }

// details returns what is said about a value, ready to be added to.
func (v *Value) details() *Details {
	if v.Details == nil {
		v.Details = &Details{}
	}
	return v.Details
}
