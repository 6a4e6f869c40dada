package server

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"strconv"
	"syscall"
	"time"
)

const (
	readTimeout    = 10 * time.Second
	writeTimeout   = 60 * time.Second
	idleTimeout    = 90 * time.Second
	shutdownGrace  = 10 * time.Second
	maxHeaderBytes = 32 << 10
)

// windowsAddressInUse is WSAEADDRINUSE, which Go does not map to syscall.EADDRINUSE.
const windowsAddressInUse = syscall.Errno(10048)

// Listen opens a port, or says plainly why it cannot. Port 0 is any free one.
func Listen(host string, port int) (net.Listener, error) {
	listener, err := net.Listen("tcp", net.JoinHostPort(host, strconv.Itoa(port)))
	switch {
	case err == nil:
		return listener, nil
	case errors.Is(err, syscall.EADDRINUSE) || errors.Is(err, windowsAddressInUse):
		return nil, fmt.Errorf("port %d is already in use on %s: stop the program that has it, or choose another with --port (0 takes any free one)", port, host)
	case errors.Is(err, os.ErrPermission):
		return nil, fmt.Errorf("port %d is not open to this user: choose one from 1024 with --port", port)
	}
	return nil, fmt.Errorf("cannot listen on %s; --host takes a name or address of this machine: %w", host, err)
}

// Serve answers requests until ctx ends. A public server then finishes those under way; a preview,
// whose streams of events never finish, stops at once.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	server := &http.Server{
		Handler: s, ReadTimeout: readTimeout, WriteTimeout: writeTimeout, IdleTimeout: idleTimeout, MaxHeaderBytes: maxHeaderBytes,
		ConnContext: withConnection,
	}
	defer server.Close()
	failure := make(chan error, 1)
	go func() { failure <- server.Serve(joiningListener{listener}) }()
	select {
	case err := <-failure:
		return err
	case <-ctx.Done():
	}
	if !s.options.Preview {
		grace, stop := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
		defer stop()
		_ = server.Shutdown(grace) // whoever is still there is cut off
	}
	return nil
}
