package rdf

import "slices"

// Triple is one statement, with the place where it was made.
type Triple struct {
	S, P, O ID
	Context ID     // the named graph, or None
	File    uint32 // an index of [Graph.Files]
	Line    uint32
}

// File is a source of statements.
type File struct {
	Name     string
	Prefixes []Prefix // in order of declaration
}

// Builder collects statements from one or more files.
type Builder struct {
	*dictionary
	tags    map[string]uint32
	triples []Triple
	files   []File
}

// NewBuilder returns an empty builder.
func NewBuilder() *Builder {
	return &Builder{dictionary: newDictionary(), tags: map[string]uint32{}}
}

// StartFile says that the statements and prefixes that follow come from the named file.
func (b *Builder) StartFile(name string) { b.files = append(b.files, File{Name: name}) }

func (b *Builder) currentFile() uint32 {
	if len(b.files) == 0 {
		b.StartFile("")
	}
	return uint32(len(b.files) - 1)
}

// Declare records a prefix of the current file.
func (b *Builder) Declare(name, namespace string) {
	current := b.currentFile()
	b.files[current].Prefixes = append(b.files[current].Prefixes, Prefix{name, namespace})
}

// IRI interns an absolute IRI. Like the other interning methods, it does not retain its argument.
func (b *Builder) IRI(iri []byte) ID { return b.intern(iri, entry{kind: IRI}) }

// Blank makes a new blank node. Labels are a reader's business, as they are local to a file.
func (b *Builder) Blank() ID { return b.add(entry{kind: Blank}) }

// Literal interns a literal with a datatype, or with None a plain one.
func (b *Builder) Literal(text []byte, datatype ID) ID {
	return b.intern(text, entry{kind: Literal, qualifier: uint32(datatype)})
}

// Tagged interns a literal with a language tag.
func (b *Builder) Tagged(text, language []byte) ID {
	index, known := b.tags[string(language)]
	if !known {
		index = uint32(len(b.languages))
		b.languages = append(b.languages, string(language))
		b.tags[b.languages[index]] = index
	}
	return b.intern(text, entry{kind: Literal, qualifier: index, tagged: true})
}

// Intern interns a term that is spelled out. Each call with a blank node makes a new one.
func (b *Builder) Intern(term Term) ID {
	switch {
	case term.Kind == IRI:
		return b.IRI([]byte(term.Value))
	case term.Kind == Blank:
		return b.Blank()
	case term.Language != "":
		return b.Tagged([]byte(term.Value), []byte(term.Language))
	case term.Datatype != "":
		return b.Literal([]byte(term.Value), b.IRI([]byte(term.Datatype)))
	}
	return b.Literal([]byte(term.Value), None)
}

// Expect makes room for about so many more statements, which spares copying them as they grow.
func (b *Builder) Expect(statements int) { b.triples = slices.Grow(b.triples, statements) }

// Add records a statement made on a line of the current file.
func (b *Builder) Add(s, p, o ID, line int) { b.AddQuad(s, p, o, None, line) }

// AddQuad records a statement of a named graph.
func (b *Builder) AddQuad(s, p, o, context ID, line int) {
	b.triples = append(withRoom(b.triples), Triple{s, p, o, context, b.currentFile(), uint32(line)})
}

// Copy adds statements of another graph.
func (b *Builder) Copy(from *Graph, triples []Triple) {
	ids := make([]ID, from.TermCount())
	copied := func(id ID) ID {
		if ids[id] == None {
			ids[id] = b.Intern(from.Term(id))
		}
		return ids[id]
	}
	for _, t := range triples {
		b.Add(copied(t.S), copied(t.P), copied(t.O), int(t.Line))
	}
}

// Statements returns what was added so far, in order, with repeats.
func (b *Builder) Statements() []Triple { return b.triples }
