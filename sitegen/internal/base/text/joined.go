package text

// Joined puts a joint between each two parts of a phrase. It returns nil for none.
func Joined[Part any](parts []Part, joint Part) []Part {
	var joined []Part
	for i, part := range parts {
		if i > 0 {
			joined = append(joined, joint)
		}
		joined = append(joined, part)
	}
	return joined
}
