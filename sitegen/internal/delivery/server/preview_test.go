package server

import (
	"bufio"
	"encoding/json"
	"net/http"
	"strings"
	"testing"

	"github.com/dcdocs/dcdocs/sitegen/internal/base/diag"
	"github.com/dcdocs/dcdocs/sitegen/internal/pages/hosting/hosttest"
)

func brokenInput() diag.Problem {
	problem := diag.Errorf(diag.Position{File: "a.ttl", Line: 3}, "test", "broken")
	problem.Excerpt = `"></script><b>`
	return problem
}

func TestPreviewAnswersOnlyToItsOwnNames(t *testing.T) {
	for _, c := range []struct {
		listening, host string
		want            int
	}{
		{"127.0.0.1", "localhost:8080", 200}, {"127.0.0.1", "LOCALHOST.", 200}, {"127.0.0.1", "[::1]:80", 200}, {"127.0.0.1", "a.localhost", 200},
		{"127.0.0.1", "example.org", 403}, {"127.0.0.1", "localhost.example.org", 403}, {"127.0.0.1", "127.0.0.1.example.org:80", 403},
		{"127.0.0.1", "192.0.2.1", 403}, {"0.0.0.0", "192.0.2.1:80", 200}, {"0.0.0.0", "example.org", 403}, {"desk.example", "Desk.example:80", 200},
	} {
		_, url := start(t, Options{Preview: true, Host: c.listening}, newFakeSite("", map[string]string{"index.html": "front"}))
		for _, path := range []string{"/", "/.dcdocs/events"} {
			if got := hosttest.Request(t, "HEAD", url+path, "Host", c.host); got.Status != c.want {
				t.Errorf("with --host %s, %s%s gives %d", c.listening, c.host, path, got.Status)
			}
		}
	}
}

func TestOnlyPagesGetTheScript(t *testing.T) {
	s, url := start(t, Options{Preview: true}, newFakeSite("https://example.org/v/", map[string]string{"index.html": "front", "a.ttl": "data"}))
	s.Fail(diag.List{brokenInput()})
	page := hosttest.Request(t, "GET", url+"/v/").Body
	if !strings.HasPrefix(page, `front<script src="/v/.dcdocs/reload.js"`) || !strings.Contains(page, "a.ttl:3") || strings.Contains(page, "<b>") {
		t.Errorf("the page is %s", page)
	}
	if got := hosttest.Request(t, "GET", url+"/v/.dcdocs/reload.js"); got.Body != reloadScript {
		t.Errorf("the script gives %d", got.Status)
	}
	if got := hosttest.Request(t, "GET", url+"/v/a.ttl"); got.Body != "data" {
		t.Errorf("the data is %s", got.Body)
	}
}

func TestEventsTellTheCurrentState(t *testing.T) {
	site := newFakeSite("", nil)
	s, url := start(t, Options{Preview: true}, site)
	response, err := http.Get(url + "/.dcdocs/events")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	lines := bufio.NewScanner(response.Body)
	next := func() (e event) {
		for lines.Scan() {
			if data, found := strings.CutPrefix(lines.Text(), "data: "); found && json.Unmarshal([]byte(data), &e) == nil {
				return e
			}
		}
		t.Fatal("the events ended")
		return e
	}
	first := next()
	s.Fail(diag.List{brokenInput(), diag.Warningf(diag.Position{}, "test", "doubtful")})
	if e := next(); e.Version != first.Version || !strings.Contains(e.Problems, brokenInput().Excerpt) || strings.Contains(e.Problems, "doubtful") {
		t.Errorf("after %v, an error gives %v", first, e)
	}
	s.Publish(site)
	if e := next(); e.Version == first.Version || e.Problems != "" {
		t.Errorf("after %v, a new site gives %v", first, e)
	}
}

func TestAPageThatCannotBeRenderedFallsBackToTheLastGoodOne(t *testing.T) {
	s, url := start(t, Options{Preview: true, Report: func(diag.List) {}}, newFakeSite("", map[string]string{"index.html": "good"}))
	for range 3 {
		broken := newFakeSite("", map[string]string{"index.html": "", "new.html": ""})
		broken.before = func() error { return brokenInput() }
		s.Publish(broken)
		if got := hosttest.Request(t, "GET", url); !strings.HasPrefix(got.Body, "good<script") || !strings.Contains(got.Body, "a.ttl:3") {
			t.Errorf("got %s", got.Body)
		}
		if got := hosttest.Request(t, "GET", url+"/new.html"); got.Status != http.StatusInternalServerError || !strings.Contains(got.Body, "reload.js") {
			t.Errorf("got %+v", got)
		}
	}
}
