package output

import (
	"cmp"
	"context"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"
)

// batchSize is how many files of a crowded folder make one job.
const batchSize = 64

// job is a range of the site's files, all in one folder.
type job struct{ first, end int32 }

// schedule orders the work. Sizes are not known beforehand, but large files (downloads, indexes)
// lie near the top or in small folders, so those go first, one by one. The batches of the crowded
// folders follow, ordered so that workers are far apart and seldom wait for the same folder's lock.
func schedule(site Site, workers int) []job {
	var singles, batches []job
	depth := func(j job) int { return strings.Count(site.Path(int(j.first)), "/") }
	for first, end := 0, 0; first < site.Len(); first = end {
		folder, _ := path.Split(site.Path(first))
		for end++; end < site.Len(); end++ {
			if next, _ := path.Split(site.Path(end)); next != folder {
				break
			}
		}
		jobs, size := &batches, batchSize
		if end-first < batchSize || strings.Count(folder, "/") <= 1 {
			jobs, size = &singles, 1
		}
		for i := first; i < end; i += size {
			*jobs = append(*jobs, job{int32(i), int32(min(i+size, end))})
		}
	}
	slices.SortStableFunc(singles, func(a, b job) int { return cmp.Compare(depth(a), depth(b)) })
	workers = (workers + 1) / 2 // at each end of the queue
	stride := (len(batches) + workers - 1) / workers
	for step := range stride {
		for i := step; i < len(batches); i += stride {
			singles = append(singles, batches[i])
		}
	}
	return singles
}

// queue hands out the jobs from both ends. The files at its front often wait for one shared piece of
// work, such as a search index, and those at its back for one folder's lock, so workers that all
// went the same way would stand idle together; on two cores that costs schema.org 6% of its time.
// After a failure only earlier jobs are handed out, and the earliest error is kept, so that which one
// is reported does not depend on timing.
type queue struct {
	sync.Mutex
	jobs            []job
	front, back     int // the jobs that remain
	done, total     int
	progress        func(done, total int)
	err             error
	earliestFailure int
}

func (q *queue) take(fromBack bool) (int, bool) {
	q.Lock()
	defer q.Unlock()
	if q.front >= q.back {
		return 0, false
	}
	if fromBack {
		q.back--
		return q.back, true
	}
	q.front++
	return q.front - 1, true
}

func (q *queue) finish(index int, err error) {
	q.Lock()
	defer q.Unlock()
	if err != nil {
		if q.err == nil || index < q.earliestFailure {
			q.err, q.earliestFailure, q.back = err, index, min(q.back, index)
		}
		return
	}
	q.done += int(q.jobs[index].end - q.jobs[index].first)
	if q.progress != nil {
		q.progress(q.done, q.total)
	}
}

// stage renders all files, and writes the new and changed ones to the staging folder.
func (b *build) stage(ctx context.Context) error {
	workers := runtime.GOMAXPROCS(0)
	q := queue{jobs: schedule(b.site, workers), total: len(b.files), progress: b.Progress}
	q.back = len(q.jobs)
	var group sync.WaitGroup
	for worker := range min(workers, len(q.jobs)) {
		group.Go(func() {
			s := newSink(ctx, b.dir)
			defer s.close()
			for index, ok := q.take(worker%2 == 1); ok; index, ok = q.take(worker%2 == 1) {
				var err error
				for i := int(q.jobs[index].first); i < int(q.jobs[index].end) && err == nil; i++ {
					err = s.render(b.site, i, &b.files[i])
				}
				q.finish(index, err)
			}
		})
	}
	group.Wait()
	return q.err
}
