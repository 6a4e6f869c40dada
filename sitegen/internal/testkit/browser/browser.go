// Package browser starts headless Chromium for a test.
package browser

import (
	"context"
	"os"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

// patience bounds a browser's life, so that waiting for what never comes fails the test.
const patience = 4 * time.Minute

// Start starts Chromium with an empty profile, and returns a chromedp context on its tab. The
// browser closes when ctx ends or stop is called.
func Start(ctx context.Context, program string) (tab context.Context, stop func(), err error) {
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program),
		chromedp.DisableGPU,
		chromedp.NoFirstRun,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-sync", true),
		// Chromium refuses to run as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.WSURLReadTimeout(time.Minute), // a busy machine starts it slowly
	)
	allocator, stopBrowser := chromedp.NewExecAllocator(ctx, options...)
	tab, closeTab := chromedp.NewContext(allocator)
	return tab, func() { closeTab(); stopBrowser() }, chromedp.Do(tab, chromedp.Navigate("about:blank"))
}

// Open starts Chromium for the length of a test.
func Open(t testing.TB) context.Context {
	t.Helper()
	testkit.Slow(t, "it starts a browser")
	limited, stopClock := context.WithTimeout(context.Background(), patience)
	t.Cleanup(stopClock)
	tab, stop, err := Start(limited, testkit.Program(t, "chromium", "chromium-browser", "google-chrome"))
	t.Cleanup(stop)
	if err != nil {
		t.Fatalf("starting Chromium: %v", err)
	}
	return tab
}
