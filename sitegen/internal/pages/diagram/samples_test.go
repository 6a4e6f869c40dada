package diagram

import (
	"strconv"
	"strings"
)

func english() Style {
	return Style{Title: "Related terms", More: func(n int) string { return "and " + strconv.Itoa(n) + " more" }}
}

func arabic() Style {
	return Style{"المصطلحات ذات الصلة", true, func(n int) string { return "و" + strconv.Itoa(n) + " أخرى" }}
}

func link(label string) Node { return Node{Label: label, Href: "term.html"} }

// group takes its labels from a list with commas.
func group(relation, labels string, total int) Group {
	g := Group{Relation: relation, Total: total}
	for label := range strings.SplitSeq(labels, ",") {
		g.Nodes = append(g.Nodes, link(label))
	}
	return g
}

func branch(label string, total int, children ...Branch) Branch {
	return Branch{link(label), children, total}
}

func leaves(labels string) []Branch {
	var branches []Branch
	for label := range strings.SplitSeq(labels, ",") {
		branches = append(branches, branch(label, 0))
	}
	return branches
}

func typical() Neighbourhood {
	return Neighbourhood{
		Centre: Node{Label: "Creator"},
		Above:  []Group{group("Subproperty of", "dc:creator,Contributor", 2)},
		Before: []Group{{"Domain", []Node{{Label: "Resource", Href: "https://example.org/", External: true}}, 1}},
		After:  []Group{group("Range", "Agent", 1)},
	}
}

func crowded() Neighbourhood {
	return Neighbourhood{
		Centre: Node{Label: "CreativeWork"},
		Above:  []Group{group("Subclass of", "Thing", 1)},
		Below:  []Group{group("Subclasses", "Article,Book,Clip,Dataset,MediaObject,WebPage", 76)},
		Before: []Group{group("In the range of", "citation,exampleOfWork,hasPart,isBasedOn,isPartOf,license", 46)},
		After:  []Group{group("Properties", "about,abstract,accessMode,accountablePerson,author,award", 112), group("Equivalent to", "Work", 1)},
	}
}

func hierarchy() []Branch {
	return []Branch{
		branch("Thing", 11,
			branch("CreativeWork", 76, leaves("Article,Book,Clip,Dataset,MediaObject,WebPage,Map,Menu")...),
			branch("Organization", 20, branch("LocalBusiness", 30), branch("EducationalOrganization", 6), branch("NGO", 0)),
			branch("Event", 2, leaves("Festival,Hackathon")...), branch("Person", 0)),
		branch("DataType", 4, leaves("Boolean,Date,Number,Text")...),
	}
}

// samples are diagrams of each shape, in several scripts.
func samples() [][]byte {
	return [][]byte{
		AppendNeighbourhood(nil, typical(), english()),
		AppendNeighbourhood(nil, crowded(), english()),
		AppendNeighbourhood(nil, Neighbourhood{
			Centre: Node{Label: "Location, Period, or Jurisdiction of the Whole Wide World"},
			Above:  []Group{group("Subclass of", "WWWWWWWWWWWWWWWWWWWWWWWW", 1), group("Instance of", "Жизнеобеспечивающий шлюз", 1)},
			After:  []Group{group("Properties", "hasMerchantReturnPolicyCategoryAndMore,ΠΕΡΙΓΡΑΦΗ,संसाधन का शीर्षक,ชื่อเรื่อง", 4)},
		}, english()),
		AppendNeighbourhood(nil, Neighbourhood{
			Centre: Node{Label: "関係", Language: "ja"},
			Below:  []Group{group("下位プロパティ", "準拠,部分を持つ,バージョン,参照する,置換する,要求する", 14)},
			After:  []Group{group("値域", "情報資源", 1), group("逆", "Relation", 1)},
		}, Style{Title: "関連する用語", More: func(n int) string { return "他" + strconv.Itoa(n) + "件" }}),
		AppendNeighbourhood(nil, Neighbourhood{
			Centre: Node{Label: "المنشئ"},
			Above:  []Group{group("خاصية فرعية من", "المساهم,dc:creator", 2)},
			Before: []Group{group("النطاق", "مصدر ببليوغرافي", 1)},
			After:  []Group{group("المدى", "الوكيل,الموقع أو الفترة أو الولاية القضائية للمصدر", 9)},
		}, arabic()),
		AppendOverview(nil, hierarchy(), 5, english()),
		AppendOverview(nil, []Branch{branch("التاريخ", 9, leaves("تاريخ الإنشاء,تاريخ الإصدار,Date Valid")...), branch("العنوان", 1)}, 2, arabic()),
	}
}
