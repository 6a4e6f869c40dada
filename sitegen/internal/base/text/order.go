package text

import (
	"cmp"
	"regexp"
	"strings"
)

// Compare orders notations as people do (2, 9, 10): runs of digits by their value,
// and everything else by its bytes.
func Compare(a, b string) int {
	for x, y := a, b; x != "" || y != ""; {
		var left, right string
		left, x = next(x)
		right, y = next(y)
		if isNumber(left) && isNumber(right) {
			left, right = strings.TrimLeft(left, "0"), strings.TrimLeft(right, "0")
			if len(left) != len(right) {
				return cmp.Compare(len(left), len(right))
			}
		}
		if left != right {
			return strings.Compare(left, right)
		}
	}
	return strings.Compare(a, b)
}

func isNumber(run string) bool { return run != "" && '0' <= run[0] && run[0] <= '9' }

// next cuts off a run of digits, or one other byte.
func next(s string) (run, rest string) {
	end := min(1, len(s))
	for isNumber(s) && isNumber(s[end:]) {
		end++
	}
	return s[:end], s[end:]
}

// CompareVersions is Compare, but that a pre-release such as "2.0-rc1" comes before "2.0", and that
// a leading "v" does not count.
func CompareVersions(a, b string) int {
	a, preA := cutPreRelease(a)
	b, preB := cutPreRelease(b)
	if a == b && (preA == "" || preB == "") {
		return cmp.Compare(len(preB), len(preA))
	}
	return cmp.Or(Compare(a, b), Compare(preA, preB))
}

var preRelease = regexp.MustCompile(`(?i)^v?(\d.*?)(?:[-._]?((?:alpha|beta|rc|pre|dev|draft|snapshot).*))?$`)

func cutPreRelease(version string) (release, pre string) {
	if match := preRelease.FindStringSubmatch(version); match != nil {
		return match[1], match[2]
	}
	return version, ""
}
