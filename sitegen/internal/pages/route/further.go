package route

// AddAnchor lets the place with an anchor answer to a further one, unless that is taken. It is for
// the time before any page is made.
func (t *Table) AddAnchor(further, anchor string) bool {
	id := withoutSpace(further)
	if !t.claim(id) {
		return false
	}
	if t.further == nil {
		t.further = map[string][]string{}
	}
	t.further[anchor] = append(t.further[anchor], id)
	return true
}

// Further returns the ids that the configuration adds to the place with an anchor.
func (t *Table) Further(anchor string) []string { return t.further[anchor] }
