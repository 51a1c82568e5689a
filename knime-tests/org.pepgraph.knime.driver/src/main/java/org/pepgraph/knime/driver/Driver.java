package org.pepgraph.knime.driver;

import java.io.EOFException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * Connects to the tests on a loopback port and serves them until they hang up. A request names a
 * method of {@link Commands} and its arguments; the reply is "ok" or "failed", and a text.
 */
public final class Driver implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    int port = Integer.getInteger("pepgraph.driver.port");
    Commands commands = new Commands();
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        ObjectOutputStream replies = new ObjectOutputStream(socket.getOutputStream());
        ObjectInputStream requests = new ObjectInputStream(socket.getInputStream())) {
      socket.setTcpNoDelay(true);
      while (true) {
        replies.writeObject(answer(commands, (String[]) requests.readObject()));
        replies.reset();
        replies.flush();
      }
    } catch (EOFException hungUp) {
      commands.close();
      return EXIT_OK;
    }
  }

  private static String[] answer(Commands commands, String[] request)
      throws ReflectiveOperationException {
    Object[] arguments = Arrays.copyOfRange(request, 1, request.length);
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, String.class);
    try {
      Object result =
          Commands.class.getDeclaredMethod(request[0], types).invoke(commands, arguments);
      return new String[] {"ok", Objects.toString(result, "")};
    } catch (InvocationTargetException e) {
      StringWriter trace = new StringWriter();
      e.getCause().printStackTrace(new PrintWriter(trace));
      return new String[] {"failed", trace.toString()};
    }
  }

  @Override
  public void stop() {}
}
