package org.hydraft.core.extension;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydraft.core.fault.Refusal;

/** Stands before an object of a plug-in, so that whatever it throws is a {@link PluginFailure} that names it. */
record Guard(Extension extension, Object guarded) implements InvocationHandler {
    static <T> T round(Extension extension, Class<T> type, T guarded) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Guard(extension, Objects.requireNonNull(guarded))));
    }

    @Override
    @NonNullByDefault({})
    public Object invoke(Object proxy, Method method, Object[] arguments) throws IOException, IllegalAccessException {
        if (method.getName().equals("equals") && method.getDeclaringClass() == Object.class) {
            return proxy == arguments[0];
        }
        try {
            Object result = method.invoke(guarded, arguments);
            if (result == null && method.getReturnType() != void.class) {
                throw new PluginFailure(extension, new IllegalStateException(method.getName() + " returned null"));
            }
            return result;
        } catch (InvocationTargetException e) {
            Throwable cause = e.getTargetException();
            if (cause instanceof IOException ofTheDisk
                    && List.of(method.getExceptionTypes()).contains(IOException.class)) {
                throw ofTheDisk;
            }
            throw isPassedOn(cause) ? (RuntimeException) cause : new PluginFailure(extension, cause);
        }
    }

    private static boolean isPassedOn(Throwable thrown) {
        return thrown instanceof Refusal || thrown instanceof CancellationException || thrown instanceof PluginFailure;
    }
}
