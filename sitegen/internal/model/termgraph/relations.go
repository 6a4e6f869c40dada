package termgraph

import (
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
)

// Relation is what a field means, whichever predicate states it. Fields come in this order.
type Relation uint8

// The relations. Other is that of every predicate that the table does not know.
const (
	Other Relation = iota
	Label
	Title
	Name
	Definition
	Comment
	ScopeNote
	Note
	Example
	AltLabel
	HiddenLabel
	Notation
	SupersededBy
	Supersedes
	Type
	Characteristic
	SubPropertyOf
	RefinedBy
	Inverse
	SubClassOf
	SuperClassOf
	Broader
	Narrower
	Related
	Domain
	DomainIncludes
	Range
	RangeIncludes
	DomainOf
	DomainIncludedBy
	RangeOf
	RangeIncludedBy
	Equivalent
	SameAs
	DisjointWith
	DifferentFrom
	DisjointUnion
	Chain
	Key
	TargetClass
	TargetOf
	PropertyShape
	InstanceOf
	Instances
	MemberOf
	Members
	OrderedMembers
	InScheme
	TopConceptOf
	TopConcepts
	ExactMatch
	CloseMatch
	BroadMatch
	NarrowMatch
	RelatedMatch
	UsedBy
	SeeAlso
	Source
	HistoryNote
	ChangeNote
	EditorialNote
	Creator
	Contributor
	Publisher
	License
	Rights
	Version
	VersionIRI
	PreviousVersion
	Imports
	Status
	Deprecation
	Created
	Issued
	Modified
	DefinedBy
	relationCount
)

type relationRow struct {
	key        string // names the field in translation files, template data and JSON
	title      string // in English; the interface's catalogs translate it
	reverse    Relation
	predicates string // prefixed names; the earlier come first on a page
	prose      bool   // its literals are translated even if they have no language tag
}

var relations = [relationCount]relationRow{
	Label:       {key: "label", title: "Label", prose: true, predicates: "skos:prefLabel skosxl:prefLabel rdfs:label"},
	Title:       {key: "title", title: "Title", prose: true, predicates: "dcterms:title dc:title"},
	Name:        {key: "name", title: "Name", predicates: "schema:name foaf:name vcard:fn sh:name"},
	Definition:  {key: "definition", title: "Definition", prose: true, predicates: "skos:definition obo:IAO_0000115 prov:definition"},
	Comment:     {key: "comment", title: "Comment", prose: true, predicates: "rdfs:comment dcterms:description dc:description sh:description schema:description dcterms:abstract"},
	ScopeNote:   {key: "scopeNote", title: "Scope note", prose: true, predicates: "skos:scopeNote vann:usageNote"},
	Note:        {key: "note", title: "Note", prose: true, predicates: "skos:note"},
	Example:     {key: "example", title: "Example", predicates: "skos:example vann:example obo:IAO_0000112"},
	AltLabel:    {key: "altLabel", title: "Alternative label", prose: true, predicates: "skos:altLabel skosxl:altLabel obo:IAO_0000118 oboInOwl:hasExactSynonym schema:alternateName"},
	HiddenLabel: {key: "hiddenLabel", title: "Hidden label", predicates: "skos:hiddenLabel skosxl:hiddenLabel"},
	Notation:    {key: "notation", title: "Notation", predicates: "skos:notation"},

	SupersededBy:   {key: "supersededBy", title: "Superseded by", reverse: Supersedes, predicates: "schema:supersededBy dcterms:isReplacedBy obo:IAO_0100001"},
	Supersedes:     {key: "supersedes", title: "Supersedes", reverse: SupersededBy, predicates: "dcterms:replaces"},
	Type:           {key: "type", title: "Type of term"},
	Characteristic: {key: "characteristic", title: "Characteristics"},

	SubPropertyOf: {key: "subPropertyOf", title: "Subproperty of", reverse: RefinedBy, predicates: "rdfs:subPropertyOf"},
	RefinedBy:     {key: "refinedBy", title: "Refined by"},
	Inverse:       {key: "inverse", title: "Inverse of", reverse: Inverse, predicates: "owl:inverseOf schema:inverseOf"},
	SubClassOf:    {key: "subClassOf", title: "Subclass of", reverse: SuperClassOf, predicates: "rdfs:subClassOf"},
	SuperClassOf:  {key: "superClassOf", title: "Superclass of"},
	Broader:       {key: "broader", title: "Broader", reverse: Narrower, predicates: "skos:broader"},
	Narrower:      {key: "narrower", title: "Narrower", reverse: Broader, predicates: "skos:narrower"},
	Related:       {key: "related", title: "Related", reverse: Related, predicates: "skos:related"},

	Domain:           {key: "domain", title: "Domain", reverse: DomainOf, predicates: "rdfs:domain"},
	DomainIncludes:   {key: "domainIncludes", title: "Domain includes", reverse: DomainIncludedBy, predicates: "dcam:domainIncludes schema:domainIncludes"},
	Range:            {key: "range", title: "Range", reverse: RangeOf, predicates: "rdfs:range"},
	RangeIncludes:    {key: "rangeIncludes", title: "Range includes", reverse: RangeIncludedBy, predicates: "dcam:rangeIncludes schema:rangeIncludes"},
	DomainOf:         {key: "domainOf", title: "Domain of"},
	DomainIncludedBy: {key: "domainIncludedBy", title: "Included in the domain of"},
	RangeOf:          {key: "rangeOf", title: "Range of"},
	RangeIncludedBy:  {key: "rangeIncludedBy", title: "Included in the range of"},

	Equivalent:    {key: "equivalent", title: "Equivalent to", reverse: Equivalent, predicates: "owl:equivalentClass owl:equivalentProperty"},
	SameAs:        {key: "sameAs", title: "Same as", reverse: SameAs, predicates: "owl:sameAs"},
	DisjointWith:  {key: "disjointWith", title: "Disjoint with", reverse: DisjointWith, predicates: "owl:disjointWith owl:propertyDisjointWith"},
	DifferentFrom: {key: "differentFrom", title: "Different from", reverse: DifferentFrom, predicates: "owl:differentFrom"},
	DisjointUnion: {key: "disjointUnion", title: "Disjoint union of", predicates: "owl:disjointUnionOf"},
	Chain:         {key: "chain", title: "Property chain", predicates: "owl:propertyChainAxiom"},
	Key:           {key: "key", title: "Key", predicates: "owl:hasKey"},
	TargetClass:   {key: "targetClass", title: "Target class", reverse: TargetOf, predicates: "sh:targetClass"},
	TargetOf:      {key: "targetOf", title: "Target of"},
	PropertyShape: {key: "propertyShape", title: "Properties", predicates: "sh:property"},

	InstanceOf:     {key: "instanceOf", title: "Instance of", reverse: Instances, predicates: "rdf:type"},
	Instances:      {key: "instances", title: "Instances"},
	MemberOf:       {key: "memberOf", title: "Member of", reverse: Members, predicates: "dcam:memberOf"},
	Members:        {key: "members", title: "Members", reverse: MemberOf, predicates: "skos:member rdfs:member"},
	OrderedMembers: {key: "orderedMembers", title: "Members, in order", predicates: "skos:memberList"},
	InScheme:       {key: "inScheme", title: "In scheme", predicates: "skos:inScheme"},
	TopConceptOf:   {key: "topConceptOf", title: "Top concept of", reverse: TopConcepts, predicates: "skos:topConceptOf"},
	TopConcepts:    {key: "topConcepts", title: "Top concepts", reverse: TopConceptOf, predicates: "skos:hasTopConcept"},
	ExactMatch:     {key: "exactMatch", title: "Exact match", reverse: ExactMatch, predicates: "skos:exactMatch"},
	CloseMatch:     {key: "closeMatch", title: "Close match", reverse: CloseMatch, predicates: "skos:closeMatch"},
	BroadMatch:     {key: "broadMatch", title: "Broader match", reverse: NarrowMatch, predicates: "skos:broadMatch"},
	NarrowMatch:    {key: "narrowMatch", title: "Narrower match", reverse: BroadMatch, predicates: "skos:narrowMatch"},
	RelatedMatch:   {key: "relatedMatch", title: "Related match", reverse: RelatedMatch, predicates: "skos:relatedMatch"},
	UsedBy:         {key: "usedBy", title: "Referred to by"},
	SeeAlso:        {key: "seeAlso", title: "See also", reverse: UsedBy, predicates: "rdfs:seeAlso"},
	Source:         {key: "source", title: "Source", predicates: "dcterms:source dc:source"},

	HistoryNote:   {key: "historyNote", title: "History note", prose: true, predicates: "skos:historyNote"},
	ChangeNote:    {key: "changeNote", title: "Change note", prose: true, predicates: "skos:changeNote"},
	EditorialNote: {key: "editorialNote", title: "Editorial note", prose: true, predicates: "skos:editorialNote obo:IAO_0000116"},

	Creator:         {key: "creator", title: "Creator", predicates: "dcterms:creator dc:creator foaf:maker schema:creator schema:author"},
	Contributor:     {key: "contributor", title: "Contributor", predicates: "dcterms:contributor dc:contributor schema:contributor"},
	Publisher:       {key: "publisher", title: "Publisher", predicates: "dcterms:publisher dc:publisher schema:publisher"},
	License:         {key: "license", title: "Licence", predicates: "dcterms:license cc:license schema:license"},
	Rights:          {key: "rights", title: "Rights", predicates: "dcterms:rights dc:rights"},
	Version:         {key: "version", title: "Version", predicates: "owl:versionInfo schema:version"},
	VersionIRI:      {key: "versionIRI", title: "This version", predicates: "owl:versionIRI"},
	PreviousVersion: {key: "previousVersion", title: "Previous version", predicates: "owl:priorVersion"},
	Imports:         {key: "imports", title: "Imports", predicates: "owl:imports"},
	Status:          {key: "status", title: "Status", predicates: "vs:term_status adms:status bibo:status euvoc:status reg:status"},
	Deprecation:     {key: "deprecated", title: "Deprecated", predicates: "owl:deprecated"},
	Created:         {key: "created", title: "Date created", predicates: "dcterms:created"},
	Issued:          {key: "issued", title: "Date issued", predicates: "dcterms:issued"},
	Modified:        {key: "modified", title: "Date modified", predicates: "dcterms:modified"},
	DefinedBy:       {key: "definedBy", title: "Defined by", predicates: "rdfs:isDefinedBy"},
}

// Key returns the relation's stable name; that of Other is empty.
func (r Relation) Key() string { return relations[r].key }

// Title returns the relation's heading in English; that of Other is empty.
func (r Relation) Title() string { return relations[r].title }

// Reverse returns the relation as seen from its object, or Other if it has no name there.
func (r Relation) Reverse() Relation { return relations[r].reverse }

// Predicates returns the IRIs that state the relation.
func (r Relation) Predicates() []string {
	return r.predicatesBy(rdf.NewPrefixes(rdf.CommonPrefixes()...))
}

func (r Relation) predicatesBy(prefixes *rdf.Prefixes) []string {
	var iris []string
	for name := range strings.FieldsSeq(relations[r].predicates) {
		iri, _ := prefixes.Expand(name)
		iris = append(iris, iri)
		if local, found := strings.CutPrefix(iri, rdf.Schema); found {
			iris = append(iris, rdf.SchemaHTTP+local)
		}
	}
	return iris
}

// Relations returns every relation but Other, in order.
func Relations() []Relation {
	var all []Relation
	for r := Label; r < relationCount; r++ {
		all = append(all, r)
	}
	return all
}

// meaning is a predicate's place in the table.
type meaning struct {
	relation Relation
	rank     uint8 // among the relation's predicates
}

func meaningsIn(g *rdf.Graph) []meaning {
	meanings, prefixes := make([]meaning, g.TermCount()), rdf.NewPrefixes(rdf.CommonPrefixes()...)
	for _, relation := range Relations() {
		for rank, iri := range relation.predicatesBy(prefixes) {
			if id := g.Lookup(iri); id != rdf.None {
				meanings[id] = meaning{relation, uint8(rank)}
			}
		}
	}
	return meanings
}
