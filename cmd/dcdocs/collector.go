package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// headroom is the least that the heap may grow between collections. A build makes and drops a view
// for every page, so with a small graph Go's default would spend a fifth of its time collecting.
const headroom = 48 << 20

// paceCollector sets the collector's pace now and after each collection, unless the user has.
func paceCollector() {
	if os.Getenv("GOGC") != "" {
		return
	}
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(growthPercent(live[0].Value.Uint64()))
	runtime.AddCleanup(new(*byte), func(struct{}) { paceCollector() }, struct{}{})
}

// growthPercent says by how much a heap of some size may grow before it is collected.
func growthPercent(live uint64) int {
	const leastHeap, usual = 4 << 20, 100 // the runtime's own
	return max(usual, int(100*headroom/max(live, leastHeap)))
}
