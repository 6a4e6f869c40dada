package output

import (
	"fmt"
	"strings"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/input/project"
)

const (
	maxGitHubBytes     = 1_000_000_000
	maxCloudflareFiles = 20_000
)

// CheckLimits warns if a site is too large for a common host, unless it has rules for another.
func CheckLimits(config project.Hosting, files int, bytes int64) diag.List {
	var passed []string
	if bytes > maxGitHubBytes {
		passed = append(passed, fmt.Sprintf("%.2f GB, and GitHub Pages takes 1 GB", float64(bytes)/1e9))
	}
	if files > maxCloudflareFiles {
		passed = append(passed, fmt.Sprintf("%d files, and the free plan of Cloudflare Pages takes %d", files, maxCloudflareFiles))
	}
	if len(passed) == 0 || config.HasHostRules() {
		return nil
	}
	return diag.List{diag.Warningf(diag.Position{}, "host-limit", "the site has %s", strings.Join(passed, "; it has ")).
		WithHint("if you publish there, build fewer languages, or add to %s a line such as omit: [term-files, print]", project.ConfigName)}
}
