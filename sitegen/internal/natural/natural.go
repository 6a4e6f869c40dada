// Package natural orders notations and version numbers as people do: 2, 9, 10.
package natural

import (
	"cmp"
	"strings"
)

// Compare orders runs of digits by their value, and everything else by its bytes.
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
