// Wine 8 fails to connect a socket that asks for TCP keep-alive. Windows has no such gap.
process.binding("tcp_wrap").TCP.prototype.setKeepAlive = () => 0;
