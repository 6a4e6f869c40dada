// Package hosttest starts real web servers for a test, each on a loopback port and with a
// configuration of its own.
package hosttest

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/dcdocs/dcdocs/sitegen/internal/testkit"
)

const patience = 30 * time.Second

// Root returns a new folder that Apache can read after it has given up root's rights.
func Root(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	for _, folder := range []string{dir, filepath.Dir(dir)} {
		if err := os.Chmod(folder, 0o755); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// Apache serves a folder and returns the server's URL. MultiViews and listings are on, as they are
// on many shared hosts, so that the rules have to cope with them.
func Apache(t *testing.T, root string) string {
	t.Helper()
	const modules = "/usr/lib/apache2/modules"
	testkit.Slow(t, "it starts a web server")
	program := testkit.Program(t, "apache2", "/usr/sbin/apache2")
	if _, err := os.Stat(modules); err != nil {
		testkit.Missing(t, "Apache's modules in "+modules)
	}
	dir, address := Root(t), freeAddress(t)
	var config strings.Builder
	for _, module := range []string{"mpm_event", "authz_core", "autoindex", "dir", "headers", "mime", "negotiation", "rewrite"} {
		fmt.Fprintf(&config, "LoadModule %[1]s_module %[2]s/mod_%[1]s.so\n", module, modules)
	}
	fmt.Fprintf(&config, `ServerName localhost
Listen %s
User #65534
Group #65534
PidFile pid
ErrorLog log
TypesConfig /dev/null
DocumentRoot %[2]q
<Directory %[2]q>
	Options FollowSymLinks Indexes MultiViews
	AllowOverride All
</Directory>
`, address, root)
	return start(t, dir, address, config.String(), program, "-X", "-d", dir, "-f")
}

// Nginx serves a folder with the rules in a file, and returns the server's URL.
func Nginx(t *testing.T, root, rules string) string {
	t.Helper()
	testkit.Slow(t, "it starts a web server")
	program := testkit.Program(t, "nginx", "/usr/sbin/nginx")
	dir, address := t.TempDir(), freeAddress(t)
	return start(t, dir, address, fmt.Sprintf(`daemon off;
master_process off;
pid pid;
events {}
http {
	access_log off;
	client_body_temp_path temp;
	proxy_temp_path temp;
	fastcgi_temp_path temp;
	uwsgi_temp_path temp;
	scgi_temp_path temp;
	server {
		listen %s;
		root %q;
		include %q;
	}
}
`, address, root, rules), program, "-p", dir, "-e", "log", "-c")
}

func freeAddress(t *testing.T) string {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}

// start runs a server of one process, with the path of its configuration as the last argument.
func start(t *testing.T, dir, address, config, program string, args ...string) string {
	t.Helper()
	testkit.WriteFile(t, filepath.Join(dir, "config"), config)
	log, err := os.OpenFile(filepath.Join(dir, "log"), os.O_CREATE|os.O_APPEND|os.O_WRONLY, 0o644)
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	cmd := exec.Command(program, append(args, filepath.Join(dir, "config"))...)
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan struct{})
	go func() {
		_ = cmd.Wait() // it is killed, so its status says nothing
		close(ended)
	}()
	t.Cleanup(func() {
		_ = cmd.Process.Kill()
		<-ended
		if t.Failed() {
			t.Logf("the log of %s:\n%.3000s", program, testkit.ReadFile(t, log.Name()))
		}
	})
	for limit := time.After(patience); ; {
		if connection, err := net.Dial("tcp", address); err == nil {
			connection.Close()
			return "http://" + address
		}
		select {
		case <-ended:
			t.Fatalf("%s did not start", program)
		case <-limit:
			t.Fatalf("%s does not listen", program)
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// Response is an answer, read to its end.
type Response struct {
	Status   int
	Header   http.Header
	Body     string
	Location string // the escaped path and query of a redirect
}

// Request sends a request with headers given as name and value, and follows no redirect. An empty
// value is not sent, and no compression is asked for unless a header does so.
func Request(t testing.TB, method, url string, headers ...string) Response {
	t.Helper()
	request, err := http.NewRequest(method, url, nil)
	if err != nil {
		t.Fatal(err)
	}
	for i := 0; i < len(headers); i += 2 {
		if headers[i] == "Host" {
			request.Host = headers[i+1]
		} else if headers[i+1] != "" {
			request.Header.Add(headers[i], headers[i+1])
		}
	}
	transport := http.Transport{DisableCompression: true, DisableKeepAlives: true, ResponseHeaderTimeout: patience}
	response, err := transport.RoundTrip(request)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	location := strings.TrimPrefix(response.Header.Get("Location"), "http://"+request.URL.Host)
	return Response{response.StatusCode, response.Header, string(body), location}
}
