package hosting

import (
	"fmt"
	"html"
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/rdf"
	"github.com/dcdocs/dcdocs/sitegen/internal/base/text"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/route"
)

// Move leads from an address of an earlier site to a file of this one.
type Move struct{ From, To, Fragment string }

// Mover gives each old address a file, which works on any host: a page that leads on, or a copy of
// data. Hosts that take rules answer with a redirect instead. It is for the time before a site is used.
type Mover struct {
	m     *Map
	names names
}

// NewMover starts from the paths of all the site's files, which it leaves alone.
func (m *Map) NewMover(paths iter.Seq[string]) Mover {
	mover := Mover{m, names{}}
	for file := range paths {
		if !mover.names.take(file) { // its folder has two spellings
			mover.names[text.FoldPath(file)] = file
		}
	}
	m.moved, m.movedByRule = map[string]Move{}, map[string]string{}
	return mover
}

// Place finds the file for a move. That is "" if the address leads there already, or an earlier move
// has it. It reports false if no file can stand for the address. The rules of hosts name the move
// only if withRule is set, so that they need not grow with the number of terms.
func (mover Mover) Place(move Move, withRule bool) (file string, ok bool) {
	m, bare := mover.m, strings.TrimSuffix(move.From, "/")
	files := []string{move.From}
	if !isPage(move.From) && (isPage(move.To) || bare != move.From) {
		files = []string{bare + "/" + route.Specification, bare + ".html"}
	}
	if _, moved := m.Moved(move.From); moved || files[0] == move.To {
		return "", true
	}
	if a, answered := m.find(move.From); answered {
		return "", a.page+".html" == move.To
	}
	for _, file := range files {
		if !isReachable(file) || !isPortable(file) || IsPrivate(strings.ToLower(file)) || !mover.names.take(file) {
			continue
		}
		m.moved[file], m.moved[move.From] = move, move
		// Only plain paths go into rules, so nothing in them can be taken for a server's own syntax.
		if withRule && move.Fragment == "" && route.Escape(file+move.To) == file+move.To {
			m.movedByRule[file] = move.To
		}
		return file, true
	}
	return "", false
}

func isPage(file string) bool { return path.Ext(file) == ".html" }

// Files returns the page that leads on from a file that was placed, and its script. It returns nothing
// if the file must be a copy.
func (mover Mover) Files(file string, move Move) []File {
	if !isPage(file) {
		return nil
	}
	return []File{
		textFile(file, func() string { return mover.m.movedPage(file, move) }),
		textFile(route.Asset(landingScriptName), func() string { return landingScript }),
	}
}

// movedPage needs its script only to keep the reader's fragment, which a refresh drops.
func (m *Map) movedPage(file string, move Move) string {
	root, page := route.Root(file), route.Escape(move.To)
	var head string
	if m.in.BaseURL != "" {
		head = `<link rel="canonical" href="` + html.EscapeString(m.in.BaseURL+page) + "\">\n"
	}
	if move.Fragment != "" {
		page += route.Fragment(move.Fragment)
	} else {
		head += fmt.Sprintf("<script src=\"%s%s\" data-root=\"%[1]s\" data-page=\"%[3]s\"></script>\n",
			root, route.Asset(landingScriptName), page)
	}
	return fmt.Sprintf(`<!doctype html>
<html lang="%[1]s">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>%[2]s</title>
%[3]s<meta http-equiv="refresh" content="0; url=%[4]s">
<link rel="schema.DC" href="%[5]s">
<meta name="DC.title" content="%[2]s">
<main><h1><a href="%[4]s">%[2]s</a></h1></main>
</html>
`, m.in.Languages[0], html.EscapeString(move.To), head, root+page, rdf.DC)
}

// Moved returns where an address of an earlier site now leads.
func (m *Map) Moved(address string) (Move, bool) {
	bare := strings.TrimSuffix(address, "/")
	for _, spelling := range []string{address, bare + "/" + route.Specification} {
		if move, found := m.moved[spelling]; found {
			return move, true
		}
	}
	return Move{}, false
}

// LandingAddresses gives the address that each landing page stands for, by the page's path.
func (m *Map) LandingAddresses() map[string]string {
	promised, addresses := map[string]string{}, map[string]string{}
	for _, address := range slices.Backward(m.promised) {
		bare := strings.TrimSuffix(address, "/")
		promised[bare+"/"+route.Specification], promised[bare+".html"] = address, address
	}
	for _, landing := range m.landings {
		if address, found := promised[landing.Path]; found {
			addresses[landing.Path] = address
		}
	}
	return addresses
}

// movedRules spells each move that has a rule.
func (m *Map) movedRules(spell func(from, to string) string) string {
	var rules strings.Builder
	for _, from := range slices.Sorted(maps.Keys(m.movedByRule)) {
		rules.WriteString(spell(from, m.movedByRule[from]))
	}
	return rules.String()
}

func (m *Map) apacheMoves() string {
	return m.movedRules(func(from, to string) string {
		return fmt.Sprintf("RewriteCond %%{REQUEST_URI} ^(.*/)%[1]s\\z\n"+
			"RewriteRule ^%[1]s\\z %%1%[2]s [R=301,L,QSD,E=dcdocs_shared:1]\n", literal(from), to)
	})
}

func (m *Map) nginxMoves() string {
	return m.movedRules(func(from, to string) string {
		return fmt.Sprintf("\tif ($dcdocs_path = \"%s\") { set $dcdocs_origin \"*\"; return 301 \"%s\"; }\n",
			from, route.Escape(m.base.Path+to))
	})
}

// netlifyMoves are forced, to get past the files. They leave pages to their files, since Netlify
// would take "ns/boot.html" for the IRI "ns/boot" too.
func (m *Map) netlifyMoves() string {
	return m.movedRules(func(from, to string) string {
		if isPage(from) {
			return ""
		}
		return route.Escape(m.base.Path+from) + " " + route.Escape(m.base.Path+to) + " 301!\n"
	})
}
