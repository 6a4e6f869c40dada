package server

import (
	"context"
	"net"
	"net/http"
)

// smallWrite is the size of net/http's buffer. It sends a longer response as that many bytes and
// then the rest, and the second system call costs a third of the time that a page takes.
const smallWrite = 4 << 10

// connection can join the writes of a response. Only its request's goroutine writes to it.
type connection struct {
	*net.TCPConn
	joining bool
	held    []byte
}

type connectionKey struct{}

type joiningListener struct{ net.Listener }

func (l joiningListener) Accept() (net.Conn, error) {
	accepted, err := l.Listener.Accept()
	if tcp, ok := accepted.(*net.TCPConn); ok {
		return &connection{TCPConn: tcp}, nil
	}
	return accepted, err
}

func withConnection(ctx context.Context, c net.Conn) context.Context {
	return context.WithValue(ctx, connectionKey{}, c)
}

func (c *connection) Write(data []byte) (int, error) {
	switch {
	case len(c.held) > 0:
		held := len(c.held)
		both := net.Buffers{c.held, data}
		c.held = c.held[:0]
		n, err := both.WriteTo(c.TCPConn)
		return max(0, int(n)-held), err
	case c.joining && len(data) <= smallWrite:
		c.held = append(c.held, data...)
		return len(data), nil
	}
	return c.TCPConn.Write(data)
}

// writeJoined sends the header and a body together. It ignores errors: a reader who has left needs
// no answer.
func writeJoined(x exchange, body []byte) {
	c, ok := x.r.Context().Value(connectionKey{}).(*connection)
	if !ok || len(body) < smallWrite/2 {
		_, _ = x.w.Write(body)
		return
	}
	c.joining = true
	_, _ = x.w.Write(body)
	_ = http.NewResponseController(x.w).Flush()
	if c.joining = false; len(c.held) > 0 {
		_, _ = c.Write(nil)
	}
}
